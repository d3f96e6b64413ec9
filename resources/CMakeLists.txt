# Gathers what ships beside the programs in INLAY_DATA_DIR.
