#include "core/export/svg.h"

#include "core/media/svg_writer.h"
#include "core/support/text.h"

#include <QRegularExpression>
#include <QSet>

namespace inlay {
namespace {

/// Names groups as each drawing program reads them: Illustrator and Figma by id, Inkscape by label.
class LayerNames {
public:
    void write(SvgWriter& svg, const QString& name) {
        svg.attribute("id", uniqueId(name)).attribute("data-name", name).attribute("inkscape:label", name);
    }

private:
    QString uniqueId(const QString& name) {
        static const QRegularExpression unfit(R"([^\p{L}\d_.-])");
        // An id must start with a letter, and those like "i12" are the drawings' own.
        static const QRegularExpression badStart(R"(^(\P{L}|i\d|$))");
        QString stem = QString(name).replace(unfit, "_");
        if (stem.contains(badStart))
            stem.prepend('_');
        QString id = stem;
        while (taken_.contains(id))
            id = stem + '_' + QString::number(++repeats_[stem] + 1);
        taken_.insert(id);
        return id;
    }

    QSet<QString> taken_;
    QHash<QString, int> repeats_;
};

void writeItem(SvgWriter& svg, const Item& item, LayerNames* names) {
    svg.open("g");
    const QString leafId = item.leafId();
    if (!leafId.isEmpty())
        svg.attribute("data-id", leafId);
    else if (!item.isContent())
        svg.attribute("data-role", "decoration");
    if (item.role == Item::Role::Leader)
        svg.attribute("data-leader", item.id);
    if (item.opacity < 1)
        svg.attribute("opacity", item.opacity);
    if (names != nullptr)
        names->write(svg, !item.name.isEmpty() ? item.name : leafId.isEmpty() ? item.id : leafId);
    svg.transform(item.drawing->size(), item.pose);
    if (!item.alt.isEmpty())
        svg.attribute("role", "img").open("title").text(item.alt).close();
    item.drawing->writeSvg(svg);
    svg.close().newLine();
}

void openRoot(SvgWriter& svg, Size size, LengthUnit unit) {
    const auto spell = [unit](double pixels) {
        return QString(formatNumber(pixels / pixelsPer(unit)) +
                       (unit == LengthUnit::Pixel ? "" : nameOf(unit)));
    };
    svg.open("svg")
        .attribute("xmlns", "http://www.w3.org/2000/svg")
        .attribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    svg.attribute("width", spell(size.w)).attribute("height", spell(size.h));
    svg.attribute("viewBox", QString("0 0 " + formatNumber(size.w) + ' ' + formatNumber(size.h)));
}

void writeBackground(SvgWriter& svg, const Page& page) {
    svg.open("rect").attribute("data-role", "background").box(Box::of(page.size));
    svg.paint("fill", page.background).close().newLine();
}

} // namespace

QByteArray pageToSvg(const Page& page, bool withBackground, const QByteArray& idStem) {
    SvgWriter svg(idStem);
    openRoot(svg, page.size, LengthUnit::Pixel);
    svg.newLine();
    if (withBackground && page.background.alpha() > 0)
        writeBackground(svg, page);
    for (const Item& item : page.items)
        writeItem(svg, item, nullptr);
    return svg.close().newLine().markup();
}

QByteArray pageToSvgFile(const Page& page, const ExportOptions& options) {
    SvgWriter svg;
    LayerNames names;
    const auto openLayer = [&](const QString& name) {
        names.write(svg.open("g").attribute("inkscape:groupmode", "layer"), name);
        svg.newLine();
    };
    svg.raw(R"(<?xml version="1.0" encoding="UTF-8"?>)").newLine();
    openRoot(svg, page.size, options.unit);
    svg.attribute("xmlns:inkscape", "http://www.inkscape.org/namespaces/inkscape").newLine();
    if (options.background && page.background.alpha() > 0) {
        openLayer("Background");
        writeBackground(svg, page);
        svg.close().newLine();
    }
    openLayer("Artwork");
    for (const Item& item : page.items)
        writeItem(svg, item, &names);
    return svg.close().newLine().close().newLine().markup();
}

} // namespace inlay
