#include "core/export/html.h"

#include "core/export/svg.h"
#include "core/media/svg_writer.h"

namespace inlay {

QByteArray sceneToHtml(const Scene& scene, const ExportOptions& options) {
    QByteArray html = R"(<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<style>body{margin:0} body>svg{display:block;max-width:100%;height:auto;margin:0 auto}</style>
<title>)" + escapeXml(options.title) +
                      "</title>\n</head>\n<body>\n";
    int number = 0;
    for (const Page& page : scene.pages)
        html += pageToSvg(page, options.background, 'p' + QByteArray::number(++number) + 'i');
    return html + "</body>\n</html>\n";
}

} // namespace inlay
