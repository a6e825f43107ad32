"""Built-in experiments, their data and the published values; installed as `bfcnn.data`."""
