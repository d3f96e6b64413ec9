#include "core/media/chart/engine.h"

#include "core/platform/helper_process.h"
#include "core/support/errors.h"
#include "core/support/json.h"

#include <QJsonDocument>
#include <QLocale>

#include <array>
#include <atomic>
#include <condition_variable>
#include <thread>

namespace inlay {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t helperCount = 2;
/// How often the limits and the stop token are looked at.
constexpr std::chrono::milliseconds watchInterval{10};
/// How long a cancelled request may take to wind down before its helper is killed.
constexpr std::chrono::milliseconds windDownTime{1500};

/// Unlike other failures of a helper, this one is the chart's fault.
class LimitPassed : public HelperFailure {
public:
    using HelperFailure::HelperFailure;
};

void enforce(const ChartLimits& limits, const HelperProcess& helper, Clock::duration spent) {
    if (spent > limits.time) {
        const double seconds = std::chrono::duration<double>(limits.time).count();
        throw LimitPassed(QString("the chart takes more than %1 s to draw").arg(seconds).toStdString());
    }
    if (helper.residentBytes() > limits.bytes) {
        const QString size =
            QLocale::c().formattedDataSize(limits.bytes, 0, QLocale::DataSizeTraditionalFormat);
        throw LimitPassed(QString("the chart needs more than %1 of memory").arg(size).toStdString());
    }
}

QJsonObject answerOrRefuse(const ChartEngine::Answerer& answer, const QJsonObject& question) {
    try {
        return answer(question);
    } catch (const InputError& error) {
        return {{"error", error.message()}};
    }
}

/// Answers the helper's questions until its result comes. When this throws Cancelled, no question is left
/// open, so another call can take over.
QJsonObject awaitResult(HelperProcess& helper, const ChartEngine::Answerer& answer, const ChartLimits& limits,
                        const std::stop_token& stop) {
    const Clock::time_point start = Clock::now();
    // A busy computer is not the chart's fault.
    const std::chrono::nanoseconds waitedBefore = helper.timeKeptWaiting();
    Clock::time_point nextWatch = start + watchInterval;
    for (;;) {
        throwIfStopped(stop);
        if (const Clock::time_point now = Clock::now(); now >= nextWatch) {
            enforce(limits, helper, now - start - (helper.timeKeptWaiting() - waitedBefore));
            nextWatch = now + watchInterval;
        }
        const std::optional<QByteArray> line = helper.exchange(watchInterval);
        if (!line)
            continue;
        QJsonObject message = QJsonDocument::fromJson(*line).object();
        if (message.isEmpty())
            throw HelperFailure("the chart helper's reply cannot be read");
        if (!message.contains("ask"))
            return message;
        helper.post(compactJson(answerOrRefuse(answer, message)));
    }
}

} // namespace

class ChartEngine::Pool {
public:
    explicit Pool(ChartLimits limits) : limits_(limits) {}

    QJsonObject run(const QJsonObject& request, const Answerer& answer, const std::stop_token& stop) {
        Slot& slot = acquire(stop);
        try {
            if (!slot.helper || slot.helper->hasEnded()) {
                slot.helper.emplace();
                ++starts_;
            }
            slot.helper->post(compactJson(request));
            QJsonObject result = awaitResult(*slot.helper, answer, limits_, stop);
            release(slot, true);
            return result;
        } catch (const Cancelled&) {
            windDown(slot);
            throw;
        } catch (...) {
            release(slot, false);
            throw;
        }
    }

    int starts() const { return starts_; }

private:
    struct Slot {
        bool busy = false;
        std::optional<HelperProcess> helper;
        std::jthread windingDown;
    };

    /// The first free slot, so that the second helper starts only when two charts are wanted at once.
    Slot& acquire(const std::stop_token& stop) {
        std::unique_lock lock(mutex_);
        const auto firstFree = [this] { return std::ranges::find(slots_, false, &Slot::busy); };
        freed_.wait(lock, stop, [&] { return firstFree() != slots_.end(); });
        throwIfStopped(stop);
        Slot& slot = *firstFree();
        slot.busy = true;
        return slot;
    }

    void release(Slot& slot, bool isSound) {
        // Memory that one chart left behind must not count against the next.
        if (!isSound || slot.helper->residentBytes() > limits_.bytes / 2)
            slot.helper.reset();
        const std::scoped_lock lock(mutex_);
        slot.busy = false;
        freed_.notify_all();
    }

    /// Lets the caller go at once, and refuses the helper's questions until it gives the request up.
    void windDown(Slot& slot) {
        // Held so that the slot cannot be released and taken again before its thread is stored.
        const std::scoped_lock lock(mutex_);
        slot.windingDown = std::jthread([this, &slot](const std::stop_token& closing) {
            const Answerer refuse = [](const QJsonObject&) { return QJsonObject{{"error", "cancelled"}}; };
            try {
                awaitResult(*slot.helper, refuse, {windDownTime, limits_.bytes}, closing);
                release(slot, true);
            } catch (const std::exception&) {
                release(slot, false);
            }
        });
    }

    ChartLimits limits_;
    std::atomic<int> starts_ = 0;
    std::mutex mutex_;
    std::condition_variable_any freed_;
    std::array<Slot, helperCount> slots_; ///< last, since its threads use the rest
};

ChartEngine::ChartEngine(ChartLimits limits) : pool_(std::make_shared<Pool>(limits)) {}

QJsonObject ChartEngine::run(const QJsonObject& request, const QString& chartName, const Answerer& answer,
                             const std::stop_token& stop) const {
    try {
        QJsonObject result = pool_->run(request, answer, stop);
        if (result.contains("error"))
            throw InputError(chartName, result.value("error").toString());
        return result;
    } catch (const LimitPassed& failure) {
        throw InputError(chartName, QString::fromUtf8(failure.what()));
    } catch (const HelperFailure& failure) {
        throw PassingError(chartName, QString::fromUtf8(failure.what()));
    }
}

int ChartEngine::starts() const {
    return pool_->starts();
}

} // namespace inlay
