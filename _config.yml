title: Inland Ship Design
author: the handbook's contributors
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [_build, ".*", "**/.*", handbook, tests, docs/develop, benchmarks]

execute:
  execute_notebooks: cache
  timeout: 300
  stderr_output: error

parse:
  myst_enable_extensions: [colon_fence, dollarmath]

launch_buttons:
  notebook_interface: jupyterlab

sphinx:
  extra_extensions: [handbook.site.extension]
  recursive_update: true
  config:
    language: en
    myst_heading_anchors: 3
    html_context: {default_mode: auto}
    html_show_copyright: false
    mathjax_path: mathjax/tex-chtml.js
    mathjax3_config:
      chtml: {mtextInheritFont: true}
      # What is folded away is typeset when it is opened.
      options: {enableMenu: false, skipHtmlTags: {"[+]": [details]}}
    nb_execution_raise_on_error: true
    nb_execution_show_tb: true
    nb_ipywidgets_js: {}
    nb_merge_streams: true
    html_theme_options:
      navbar_persistent: []
      home_page_in_toc: true
      use_fullscreen_button: false
