inlay_ship(samples/quakes/data ${datasets}/data/earthquakes.json ${atlas}/land-110m.json)
