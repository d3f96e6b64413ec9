inlay_ship(samples/jobs/data ${datasets}/data/unemployment-across-industries.json)
