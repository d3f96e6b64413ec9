#pragma once

#include <QByteArray>

namespace inlay::test {

/// Three views: bars to click, points to brush, and a total that both filter.
inline QByteArray linkedDashboard() {
    return R"({
        "title": {"text": "Insects", "subtitle": "Counted in June"},
        "background": "#fffaf0",
        "config": {"axis": {"labelColor": "#123456"}},
        "params": [{"name": "factor", "value": 1, "bind": {"input": "range", "min": 1, "max": 3, "step": 1}}],
        "data": {"values": [{"kind": "ant", "day": "2024-06-01", "seen": 100}, {"kind": "bee", "day": "2024-06-11", "seen": 20},
                            {"kind": "fly", "day": "2024-06-21", "seen": 3}]},
        "transform": [{"calculate": "datum.seen * factor", "as": "amount"}],
        "vconcat": [
            {"hconcat": [
                {"name": "kinds", "width": 300, "height": 200, "params": [{"name": "pick", "select": {"type": "point", "fields": ["kind"]}}],
                 "mark": "rect", "encoding": {"x": {"field": "kind"}, "color": {"field": "kind", "legend": null}}},
                {"name": "days", "width": 150, "height": 200, "params": [{"name": "span", "select": {"type": "interval", "encodings": ["x"]}}],
                 "transform": [{"filter": "datum.kind != 'ant'"}], "mark": "point",
                 "encoding": {"x": {"field": "day", "type": "temporal", "scale": {"domain": ["2024-06-06", "2024-06-26"]}},
                              "color": {"field": "kind", "legend": null}}}]},
            {"name": "total", "width": 450, "height": 60, "transform": [{"filter": {"param": "pick"}}, {"filter": {"param": "span"}}],
             "mark": "text", "encoding": {"text": {"aggregate": "sum", "field": "amount"}}}]})";
}

} // namespace inlay::test
