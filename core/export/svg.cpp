#include "core/export/svg.h"

#include "core/media/svg_writer.h"

namespace inlay {
namespace {

void writeItem(SvgWriter& svg, const Item& item) {
    svg.open("g");
    if (item.role == Item::Role::Leaf)
        svg.attribute("data-id", item.id);
    else if (item.role == Item::Role::Decoration)
        svg.attribute("data-role", "decoration");
    svg.transform(item.drawing->size(), item.pose);
    if (!item.alt.isEmpty())
        svg.attribute("role", "img").open("title").text(item.alt).close();
    item.drawing->writeSvg(svg);
    svg.close().newLine();
}

} // namespace

QByteArray pageToSvg(const Page& page, bool withBackground, const QByteArray& idStem) {
    SvgWriter svg(idStem);
    svg.open("svg")
        .attribute("xmlns", "http://www.w3.org/2000/svg")
        .attribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    svg.attribute("width", page.size.w).attribute("height", page.size.h);
    svg.attribute("viewBox", QString("0 0 " + formatNumber(page.size.w) + ' ' + formatNumber(page.size.h)))
        .newLine();
    if (withBackground && page.background.alpha() > 0) {
        svg.open("rect").attribute("data-role", "background").box(Box::of(page.size));
        svg.paint("fill", page.background).close().newLine();
    }
    for (const Item& item : page.items)
        writeItem(svg, item);
    return svg.close().newLine().markup();
}

} // namespace inlay
