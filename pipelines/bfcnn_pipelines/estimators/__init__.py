"""scikit-learn estimators whose `fit` and `predict` run the chemistry."""

from bfcnn_pipelines.support.extras import require

require("sklearn", "An estimator")

from bfcnn_pipelines.estimators.tasks import ChemicalClassifier, ChemicalRegressor  # noqa: E402

__all__ = ["ChemicalClassifier", "ChemicalRegressor"]
