#include "core/export/html.h"

#include "core/export/html_charts.h"
#include "core/export/svg.h"
#include "core/media/marks/palette.h"
#include "core/media/svg_writer.h"
#include "core/platform/installation.h"
#include "core/support/text.h"

#include <QCryptographicHash>

#include <array>

namespace inlay {
namespace {

/// A layout is shown on screens down to this share of its own width, unless a narrower one fits those.
constexpr double leastLayoutScale = 0.85;
/// How far a layout may grow until the next takes over. The widest never does.
constexpr double mostLayoutScale = 1.4;

constexpr std::array chartScripts{
    "chart/vega.min.js", "html/vega-interpreter.js", "chart/wrap.js", "chart/paths.js", "chart/pointer.js",
    "chart/link.js",     "html/controls.js",         "html/charts.js"};

double widthOf(const Scene* layout) {
    return layout->pages.front().size.w;
}

/// One for each width, narrowest first.
std::vector<const Scene*> layoutsOf(const Scene& scene, const std::vector<Scene>& others) {
    std::vector<const Scene*> layouts{&scene};
    for (const Scene& other : others)
        layouts.push_back(&other);
    std::erase_if(layouts, [](const Scene* layout) { return layout->pages.empty(); });
    std::ranges::stable_sort(layouts, {}, widthOf);
    const auto asWide = [&](const Scene* a, const Scene* b) { return widthOf(a) == widthOf(b); };
    layouts.erase(std::unique(layouts.begin(), layouts.end(), asWide), layouts.end());
    return layouts;
}

QByteArray layoutRules(std::span<const Scene* const> layouts) {
    QByteArray rules;
    for (std::size_t i = 0; i < layouts.size(); ++i) {
        const double width = widthOf(layouts[i]);
        const double widest = i + 1 < layouts.size() ? width * mostLayoutScale : width;
        const QByteArray shown = "#layout-" + QByteArray::number(i + 1) +
                                 " { display: block; max-width: " + formatNumber(widest) + "px; }";
        if (i == 0) {
            rules += shown + '\n';
            continue;
        }
        const double from = std::min(width, std::max(width * leastLayoutScale, widthOf(layouts[i - 1]) + 1));
        rules += "@media (min-width: " + formatNumber(from) + "px) { #layout-" + QByteArray::number(i) +
                 " { display: none; } " + shown + " }\n";
    }
    return rules;
}

QByteArray colorRules(const QColor& background, bool isPainted) {
    const QColor paper = isPainted && background.alpha() > 0 ? background : QColor(Qt::white);
    const QByteArray scheme = isDark(paper) ? "color-scheme: dark; --ink: #fff" : "--ink: #1c1f26";
    return ":root { --paper: " + paper.name().toLatin1() + "; " + scheme + "; }\n";
}

/// That of its first named leaf that is on no other page.
QString tabNameOf(const Scene& layout, const Page& page) {
    for (const Item& item : page.items) {
        const auto holdsIt = [&](const Page& other) { return other.findLeaf(item.id) != nullptr; };
        if (!item.name.isEmpty() && item.isContent() && std::ranges::count_if(layout.pages, holdsIt) == 1)
            return item.name;
    }
    return QString("Page %1").arg(&page - layout.pages.data() + 1);
}

QByteArray layoutMarkup(std::span<const Scene* const> layouts, bool withBackground) {
    QByteArray markup;
    int layoutCount = 0;
    int pageCount = 0;
    for (const Scene* layout : layouts) {
        markup += R"(<main class="layout" id="layout-)" + QByteArray::number(++layoutCount) + "\">\n";
        for (const Page& page : layout->pages) {
            markup += R"(<section class="page" aria-label=")" + escapeXml(tabNameOf(*layout, page)) +
                      "\">\n" + pageToSvg(page, withBackground, 'p' + QByteArray::number(++pageCount) + 'i') +
                      "</section>\n";
        }
        markup += "</main>\n";
    }
    return markup;
}

QByteArray runtimeScript(bool hasTabs, bool hasCharts) {
    QByteArray script = hasTabs ? readFile(dataPath("html/tabs.js")) : QByteArray();
    if (hasCharts) {
        script += "/*\nVega and vega-interpreter:\n" + readFile(dataPath("licenses/vega/LICENSE")) + "*/\n";
        for (const char* name : chartScripts)
            script += readFile(dataPath(name)) + '\n';
    }
    return script;
}

/// Only that one script may run, and nothing may be fetched.
QByteArray securityPolicy(const QByteArray& script) {
    QByteArray policy =
        "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; base-uri 'none'";
    if (!script.isEmpty())
        policy += "; script-src 'sha256-" +
                  QCryptographicHash::hash(script, QCryptographicHash::Sha256).toBase64() + '\'';
    return policy;
}

} // namespace

QByteArray sceneToHtml(const Scene& scene, const ExportOptions& options) {
    const std::vector<const Scene*> layouts = layoutsOf(scene, options.layouts);
    const QByteArray charts = chartDataOf(layouts, options.stop);
    const bool hasTabs =
        std::ranges::any_of(layouts, [](const Scene* each) { return each->pages.size() > 1; });
    const QByteArray script = runtimeScript(hasTabs, !charts.isEmpty());
    const QColor paper = layouts.empty() ? Qt::white : layouts.front()->pages.front().background;

    QByteArray html = R"(<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
)";
    html += R"(<meta http-equiv="Content-Security-Policy" content=")" + securityPolicy(script) + "\">\n";
    html += "<title>" + escapeXml(options.title) + "</title>\n";
    html += "<style>\n" + colorRules(paper, options.background) + readFile(dataPath("html/page.css")) +
            layoutRules(layouts) + "</style>\n</head>\n<body>\n";
    html += layoutMarkup(layouts, options.background);
    if (!charts.isEmpty())
        html += R"(<script type="application/json" id="charts">)" + charts + "</script>\n";
    if (!script.isEmpty())
        html += "<script>" + script + "</script>\n";
    return html + "</body>\n</html>\n";
}

} // namespace inlay
