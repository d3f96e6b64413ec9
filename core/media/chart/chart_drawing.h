#pragma once

#include "core/media/chart/parameters.h"

#include <optional>

namespace inlay {

/// A drawn chart, which also knows its parameters and where its data lie.
class ChartDrawing : public Drawing {
public:
    virtual const std::vector<ChartParameter>& parameters() const = 0;
    /// See locateDatum().
    virtual std::optional<Vec2> locate(const QString& expression) const = 0;
};

} // namespace inlay
