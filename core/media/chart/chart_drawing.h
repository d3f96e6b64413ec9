#pragma once

#include "core/media/chart/parameters.h"

#include <QHash>

#include <functional>
#include <mutex>
#include <optional>
#include <stop_token>

namespace inlay {

/// A drawn chart, which also knows its parameters and where its data lie.
class ChartDrawing final : public Drawing {
public:
    /// Runs another of the helper's tasks on the same chart.
    using Rerun = std::function<QJsonObject(const char* task, const QJsonObject& arguments,
                                            const std::stop_token& stop)>;

    struct Parts {
        Size size;
        DrawingPtr picture;
        DrawingPtr ink;          ///< the picture, perhaps without its grid
        std::vector<Box> guides; ///< cover titles, axes and legends, and reach to their plots
        std::vector<ChartParameter> parameters;
        Rerun rerun;
    };

    explicit ChartDrawing(Parts parts) : parts_(std::move(parts)) {}

    Size size() const override { return parts_.size; }
    void paint(cairo_t* context) const override { parts_.picture->paint(context); }
    void writeSvg(SvgWriter& svg) const override { parts_.picture->writeSvg(svg); }
    void paintInk(cairo_t* context) const override;

    const std::vector<ChartParameter>& parameters() const { return parts_.parameters; }
    /// Boxes over its titles, axes and legends.
    const std::vector<Box>& guides() const { return parts_.guides; }
    /// See locateDatum(). Each expression is looked for only once.
    std::optional<Vec2> locate(const QString& expression) const;
    /// See datumAt().
    QString pick(Vec2 point) const;
    /// See programOf().
    QJsonObject program(const std::stop_token& stop) const { return parts_.rerun("program", {}, stop); }

private:
    Parts parts_;
    mutable std::mutex mutex_;
    mutable QHash<QString, std::optional<Vec2>> located_;
};

} // namespace inlay
