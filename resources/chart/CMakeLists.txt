inlay_npm_package(vega vega 6.4.0 3521fb6ff68a94a40323954f0ba4484ba4014b157bfd37f89a3b063082320c42)
inlay_npm_package(vega_lite vega-lite 6.4.3 24260f85e6f5bfe1069505f7c5c2b9863181ac413ef1030746f0a80c93991ce5)

file(GLOB scripts CONFIGURE_DEPENDS *.js)
inlay_ship(chart ${scripts} ${vega}/build/vega.min.js ${vega_lite}/build/vega-lite.min.js)
inlay_ship(licenses/vega ${vega}/LICENSE)
inlay_ship(licenses/vega-lite ${vega_lite}/LICENSE)
