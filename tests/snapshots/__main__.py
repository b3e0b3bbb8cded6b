import sys

from handbook.core import catalogue
from handbook.core.files import write_atomically
from tests.snapshots import path_of, snapshot

for subject in catalogue.subjects():
    if path_of(subject).stem in sys.argv[1:] or not sys.argv[1:]:
        write_atomically(path_of(subject), snapshot(subject))
