inlay_ship(samples/wind/data ${datasets}/data/iowa-electricity.csv ${datasets}/data/us-10m.json)
