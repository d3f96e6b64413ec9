#pragma once

#include "core/media/chart/engine.h"
#include "core/media/drawing.h"

#include <QMap>

#include <span>

namespace inlay {

struct PointerInput {
    /// A release ends a drag, and a click is one that did not move.
    enum class Type { Move, Press, Release, Click, DoubleClick, Leave };

    QString id; ///< of the chart
    Type type = Type::Move;
    Vec2 point; ///< on its canvas
    bool shift = false;
};

struct TooltipRow {
    QString name; ///< empty for a heading
    QString value;

    bool operator==(const TooltipRow&) const = default;
};

/// Charts that keep running, on a helper of their own, and share their selections by name.
/// One thread at a time may use it, and not the GUI's.
class LiveCharts {
public:
    struct Reaction {
        std::vector<TooltipRow> tooltip;   ///< for the last input
        QMap<QString, DrawingPtr> redrawn; ///< those that look different now, by id
    };

    /// Drawings that are no charts are left out. Nothing runs yet.
    explicit LiveCharts(QMap<QString, DrawingPtr> drawings) : drawings_(std::move(drawings)) {}

    /// Starts the charts if they are not running. Throws InputError or Cancelled.
    Reaction follow(std::span<const PointerInput> inputs, const std::stop_token& stop = {});

private:
    QJsonObject ask(const QJsonObject& request, const std::stop_token& stop) const;
    void open(const std::stop_token& stop) const;

    QMap<QString, DrawingPtr> drawings_;
    ChartEngine engine_;
};

} // namespace inlay
