#pragma once

#include "core/media/chart/chart.h"
#include "core/media/library.h"
#include "core/media/svg_writer.h"
#include "core/support/json.h"
#include "tests/support/fixtures.h"

#include <gtest/gtest.h>

namespace inlay::test {

inline QJsonObject jsonOf(const QByteArray& text) {
    return parseJsonObject(text, "test");
}

/// Three bars, whose members `changes` replaces.
inline QJsonObject barsWith(const QByteArray& changes = "{}") {
    QJsonObject spec = jsonOf(R"({
        "data": {"values": [{"k": "ant", "v": 1}, {"k": "bee", "v": 2}, {"k": "cat", "v": 4}]},
        "mark": "bar",
        "encoding": {"x": {"field": "k"}, "y": {"field": "v", "type": "quantitative"}}})");
    const QJsonObject members = jsonOf(changes);
    for (auto member = members.begin(); member != members.end(); ++member)
        spec.insert(member.key(), member.value());
    return spec;
}

inline QByteArray markupOf(const Drawing& drawing) {
    SvgWriter svg;
    drawing.writeSvg(svg);
    return svg.markup();
}

/// Draws charts for a document in the scratch folder's "doc".
class ChartFixture : public testing::Test {
protected:
    ChartFixture() { document.folder = scratch.path("doc"); }

    /// Shared, so that the helper starts once for all tests.
    static const ChartEngine& sharedEngine() {
        static const ChartEngine engine;
        return engine;
    }

    LoadedChart draw(const Chart& chart, Size size = {400, 300}, const ChartEngine& engine = sharedEngine()) {
        Sources sources(files, document);
        LoadedChart loaded = drawChart(chart, size, engine, sources);
        used = sources.used();
        return loaded;
    }

    /// The message that the chart is refused with.
    std::string refusal(const QJsonObject& spec, const ChartEngine& engine = sharedEngine()) {
        return errorOf([&] { draw({spec, "bad.vl.json"}, {400, 300}, engine); });
    }

    Scratch scratch;
    Document document = blankDocument();
    FileCache files;
    QMap<QString, SourceFile> used;
};

} // namespace inlay::test
