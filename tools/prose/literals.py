"""Find the numbers that code computes with. Those in its strings and comments are not."""

import ast
import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from .neighbours import in_expression, stem
from .numbers import SHORTEST_LIST, Number

_CALLS_LEFT_OUT = {"check", "check_same", "symbol", "range", "Axis"}
_KEYWORDS_LEFT_OUT = {"digits", "tolerance", "axis", "size", "seed"}
_UNSTATED_CONSTANTS = {"g", "R"}


def parsed(source: str) -> ast.Module:
    return ast.parse(re.sub(r"^[%!].*", "", source, flags=re.M))


def in_code(source: str) -> list[Number]:
    return list(_literals(parsed(source)))


def lists_in_code(source: str) -> list[list[Number]]:
    """Return each list of plain numbers, such as a set of readings."""
    return [
        [number for item in node.elts for number in _literals(item)]
        for node in ast.walk(parsed(source))
        if isinstance(node, ast.List | ast.Tuple) and len(node.elts) >= SHORTEST_LIST
        if all(isinstance(item, ast.Constant) for item in node.elts)
    ]


def data_of_workings(source: str) -> list[Number]:
    """Return the values that a cell types in for symbols, to work an example with."""
    if "tb.work(" not in source:
        return []
    return [
        number
        for node in ast.walk(parsed(source))
        if isinstance(node, ast.Dict)
        for key, value in zip(node.keys, node.values, strict=True)
        if isinstance(key, ast.Name) and key.id not in _UNSTATED_CONSTANTS
        if isinstance(value, ast.Constant)
        for number in _literals(value)
    ]


def _literals(node: ast.AST, beside: frozenset[str] = frozenset()) -> Iterator[Number]:
    match node:
        case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
            yield Number(Decimal(repr(value)), beside=beside, is_in_si=True)
        case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int() | float() as value)):
            yield Number(-Decimal(repr(value)), beside=beside, is_in_si=True)
        case ast.BinOp(op=ast.Pow(), right=ast.Constant(value=int() | float() as value)):
            notation = f"{node.left.id if isinstance(node.left, ast.Name) else ''}^{value}"
            yield Number(Decimal(repr(value)), notation=notation, is_exponent=True, is_in_si=True)
            yield from _literals(node.left, beside)
        case ast.BinOp(
            ast.Constant(int()) as top, ast.Div(), ast.Constant(int()) as bottom
        ) | ast.Call(
            ast.Attribute(attr="Rational"), [ast.Constant() as top, ast.Constant() as bottom]
        ):
            notation = f"{top.value!r}/{bottom.value!r}"
            yield from (
                replace(x, notation=notation) for y in (top, bottom) for x in _literals(y, beside)
            )
        case ast.BinOp(left=left, right=right) if symbols := in_expression(node):
            for side in (left, right):
                is_digit = isinstance(side, ast.Constant) and len(repr(side.value)) == 1
                for x in _literals(side, symbols):
                    yield replace(x, is_algebra=True) if is_digit else x
        case ast.Call(func=ast.Attribute(attr="sqrt"), args=[ast.Constant() as digit]):
            yield from (replace(x, is_algebra=True) for x in _literals(digit, frozenset(["sqrt"])))
        case ast.Subscript():
            yield from _literals(node.value)
        case ast.Call(func=ast.Name(id="round") | ast.Attribute(attr="rounded" | "typeset")):
            yield from _literals(node.args[0])
        case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name)) if name in _CALLS_LEFT_OUT:
            pass
        case ast.Call(func=ast.Attribute(attr="Slider"), keywords=settings):
            yield from (x for setting in settings for x in _literals(setting))
        case ast.keyword(arg=name) if name in _KEYWORDS_LEFT_OUT:
            pass
        case ast.Dict():
            for key, item in zip(node.keys, node.values, strict=True):
                yield from _literals(key, beside) if key else ()
                yield from _literals(item, in_expression(key) if key else beside)
        case _:
            for child in ast.iter_child_nodes(node):
                yield from _literals(child, _named_by(node) or beside)


def _named_by(node: ast.AST) -> frozenset[str]:
    """Return the symbols to which some code gives the numbers inside it."""
    match node:
        case ast.keyword(arg=str(name)):
            return frozenset([stem(name)])
        case ast.Assign():
            return in_expression(*node.targets)
        case ast.Call(args=parts) | ast.Tuple(elts=parts):
            return in_expression(*(x for x in parts if isinstance(x, ast.Name)))
        case ast.Compare():
            return in_expression(node)
    return frozenset()
