"""The gettext catalogues, as LANGUAGE/LC_MESSAGES/handbook.po. `python -m handbook.locale` keeps them."""
