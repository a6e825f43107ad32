"""The report of a study: its question, what was done, and the answer."""

from pathlib import Path

from bfcnn.compiler.training import shape, training_model
from bfcnn.support.names import REPORT
from bfcnn.support.text import counted
from bfcnn_pipelines.engines import ENGINES
from bfcnn_pipelines.report import page, reactions
from bfcnn_pipelines.report.diagram import module_diagram, network_diagram
from bfcnn_pipelines.report.glossary import Glossary
from bfcnn_pipelines.studies.kind import Conclusion, Kind, Plan

COMMON_COLUMNS = {
    "engine": "The engine that simulated the chemistry.",
    "status": "It is failed if the solver could not follow the chemistry, and otherwise ok.",
    "message": "Why the run ended early, if it did.",
}


def write_report(
    kind: Kind, plan: Plan, conclusion: Conclusion, figure: Path, command: str
) -> None:
    lesson, experiment, words = kind.lesson, plan.experiment, Glossary()
    model, answer = training_model(experiment), " ".join(conclusion.answer)
    circuit, title = model.circuit, f"{lesson.title}: {experiment.name}"
    setting = (
        f"A {shape(experiment)} learns the table {experiment.name} from "
        f"{counted(len(experiment.data.train), 'row')}. It is made of "
        f"{counted(len(circuit.network.reactions), 'chemical reaction')}, which feed it the data, "
        "compute its outputs and change its weights. The computer only simulates them."
    )
    start = network_diagram(experiment.data, experiment.weights.signed, "before training")
    names = [["name in the results", "module"], *([m.id, m.title] for m in circuit.modules)]
    columns = {name: column.meaning for name, column in kind.columns.items()} | COMMON_COLUMNS
    parts = [
        page.cards({"The question": lesson.question, "The answer": answer}),
        words.explain(f"{lesson.question} {answer}"),
        words.section("The network", setting, page.side_by_side(start, module_diagram(model))),
        words.section("What was done", lesson.method[0], *map(page.paragraph, lesson.method[1:])),
        words.section("The figure", lesson.caption, page.image(figure, f"{title}.")),
        *(words.section(t.title, t.note, page.table(t.rows)) for t in conclusion.tables),
        words.section(
            "The reactions", reactions.LEAD, page.table(names), reactions.listing(circuit)
        ),
        words.section(
            "The numbers behind this page",
            "The file results.csv, beside this page, has every measurement, in these columns.",
            page.table([["column", "meaning"], *map(list, columns.items())]),
        ),
    ]
    engine = f"{experiment.engine} ({ENGINES[experiment.engine].description})"
    subtitle = f"The {experiment.design} design, in the engine {engine}."
    page.write_page(figure.with_name(REPORT), title, subtitle, parts, command)
