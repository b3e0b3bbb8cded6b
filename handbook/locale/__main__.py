import argparse

from handbook.locale.catalogues import update

parser = argparse.ArgumentParser(prog="python -m handbook.locale", description="Update and compile a catalogue.")
parser.add_argument("language", help="such as zh")
print(f"{len(update(parser.parse_args().language))} messages are not translated yet.")
