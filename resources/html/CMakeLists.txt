inlay_npm_package(interpreter vega-interpreter 2.3.2 b83489633c1320e9d6f839781f0c84c661a5ca2666fe38cb83f7c52a531fffec)

# It comes only as a module, and a page that is one file has nothing to import from.
file(READ ${interpreter}/build/vega-interpreter.js script)
string(REGEX REPLACE "import ({[^}]*}) from 'vega-util'" "const \\1 = vega" script "${script}")
string(REGEX REPLACE "export {[^}]*};.*" "return expression;" script "${script}")
file(GENERATE OUTPUT ${INLAY_DATA_DIR}/html/vega-interpreter.js
    CONTENT "const expressionInterpreter = (() => {\n${script}\n})();\n")

file(GLOB files CONFIGURE_DEPENDS *.js *.css)
inlay_ship(html ${files})
inlay_ship(licenses/vega-interpreter ${interpreter}/LICENSE)
