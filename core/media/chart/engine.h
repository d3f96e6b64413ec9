#pragma once

#include "core/support/limits.h"

#include <QJsonObject>

#include <functional>
#include <memory>
#include <stop_token>

namespace inlay {

struct ChartLimits {
    std::chrono::milliseconds time = limits::chartTime;
    std::int64_t bytes = limits::chartBytes;
};

/// Runs requests on helper processes, which start when first needed and are replaced when they fail.
/// resources/chart/main.js lists the requests. Thread-safe; copies share their helpers.
class ChartEngine {
public:
    /// Answers what the helper asks during a request. An InputError refuses the question.
    using Answerer = std::function<QJsonObject(const QJsonObject& question)>;

    explicit ChartEngine(ChartLimits limits = {});

    /// Waits for the result. Throws InputError, naming `chartName`, or Cancelled.
    QJsonObject run(const QJsonObject& request, const QString& chartName, const Answerer& answer,
                    const std::stop_token& stop = {}) const;

    /// How many helpers have been started so far.
    int starts() const;

private:
    class Pool;
    std::shared_ptr<Pool> pool_;
};

} // namespace inlay
