"""The designs, by name."""

from bfcnn.designs import paper, precise
from bfcnn.designs.design import Design

DESIGNS: dict[str, Design] = {"precise": precise.DESIGN, "paper": paper.DESIGN}
