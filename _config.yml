title: Packed Beds
author: the Packed Beds authors
copyright: "2026"
logo: book/_static/logo.png
only_build_toc_files: true
exclude_patterns: [".*", "**/.*", _build, build, dist]

repository:
  # As https://github.com/OWNER/NAME. It turns on the source, error, Binder and Colab buttons.
  url: ""
  branch: main

execute:
  execute_notebooks: cache
  timeout: 600
  stderr_output: error

bibtex_bibfiles: [book/references.bib]

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath]

html:
  favicon: book/_static/icon.png
  home_page_in_navbar: true
  extra_footer: Text and figures are under CC BY 4.0, and code under the MIT licence.

launch_buttons:
  binderhub_url: ""

latex:
  latex_engine: xelatex
  use_jupyterbook_latex: false
  latex_documents:
    targetname: packed-beds.tex

sphinx:
  recursive_update: true
  extra_extensions:
    - sphinx.ext.autodoc
    - sphinx.ext.napoleon
    - sphinx_exercise
    - sphinx-mathjax-offline
  local_extensions:
    tools.sphinx_book: .
  config:
    language: en
    templates_path: [book/_templates]
    html_static_path: [book/_static]
    html_css_files: [book.css]
    html_js_files: [answers.js, practice.js, explorers.js, code-switch.js, run-link.js, front.js]
    html_theme_options:
      logo: {text: Packed Beds}
      # Mends a dead mobile menu and a doubled search button.
      navbar_persistent: []
      use_fullscreen_button: false
    bibtex_reference_style: author_year
    bibtex_default_style: plain
    autodoc_member_order: bysource
    autodoc_typehints: none
    napoleon_use_ivar: true
    napoleon_attr_annotations: false
    # Leaves out the widget scripts, which would come from another site.
    nb_ipywidgets_js: {}
    nb_render_markdown_format: myst
    nb_merge_streams: true
    nb_execution_raise_on_error: true
    nb_execution_show_tb: true
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
    # A result's table then looks like the tables in the text.
    nb_mime_priority_overrides: [["*", text/markdown, 1]]
    latex_additional_files: [book/_templates/paper.sty, book/_static/cover.jpg]
    latex_domain_indices: false
    latex_table_style: [booktabs]
    latex_elements:
      papersize: a4paper
      pointsize: 11pt
      extraclassoptions: openany
      fncychap: ""
      makeindex: ""
      printindex: ""
      figure_align: H
      fvset: \fvset{fontsize=\footnotesize}
      passoptionstopackages: \PassOptionsToPackage{no-math}{fontspec}
      fontpkg: |
        \usepackage{mathptmx}
        \setmainfont{FreeSerif}
        \setsansfont{FreeSans}
        \setmonofont{DejaVu Sans Mono}[Scale=0.86]
      sphinxsetup: >-
        hmargin=2.5cm, vmargin=2.6cm, verbatimwithframe=false, VerbatimColor={gray}{0.96},
        verbatimhintsturnover=false, verbatimcontinued={}, verbatimvisiblespace={},
        TitleColor={rgb}{0,0.27,0.43}
      preamble: \usepackage{paper}
