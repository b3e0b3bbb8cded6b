"""What can be told about a figure without looking at it."""

from itertools import combinations

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Annotation

from handbook.present.figures import drawn

# Inches. Matplotlib measures a wider font than the browser draws.
_SLACK = 0.06


def faults_of(drawing):
    """What is cut off at the figure's edge, and, in a teaching figure, the labels that lie on each other."""
    with drawn(drawing) as figure:
        labels = [each for each in figure.findobj(Annotation) if each.get_text()] if drawing.alt else []
        for label in labels:
            label.set_text(label.get_text().replace("_{", "").replace("}", ""))
        renderer = FigureCanvasAgg(figure).get_renderer()
        content = figure.get_tightbbox(renderer)
        boxes = [(each.get_text(), each.get_window_extent(renderer).expanded(0.85, 0.7)) for each in labels]
    width, height = figure.get_size_inches()
    beyond = {"left": -content.x0, "right": content.x1 - width, "bottom": -content.y0, "top": content.y1 - height}
    faults = [f"cut off at the {edge} by {inches:.2f} in" for edge, inches in beyond.items() if inches > _SLACK]
    return faults + [f"{a!r} lies on {b!r}" for (a, one), (b, other) in combinations(boxes, 2) if one.overlaps(other)]
