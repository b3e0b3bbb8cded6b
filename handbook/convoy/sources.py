"""The publications that this chapter cites beside those of chapters 2 and 9."""

from handbook.core.sources import Source

DUTCH_GUIDELINES = Source(
    "Richtlijnen Vaarwegen 2020",
    "Rijkswaterstaat, Richtlijnen Vaarwegen 2020, second, amended printing, November 2020. ISBN 978-90-9033878-1.",
)
HOWE = Source(
    "Howe et al. 1969",
    "Howe and others' formula for the resistance of a tow. Two public programs confirm its form. Its constant is as "
    "recalled: no copy of that could be read.",
)
PADOVEZI = Source(
    "Padovezi 2003",
    "C. D. Padovezi's factors for Howe's formula, thesis, São Paulo, 2003, pp. 70–71.",
    "one transcription, in a public program",
)
