#include "core/platform/installation.h"
#include "core/scene/paint.h"
#include "tests/ui/driver/driver.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QProcess>
#include <QWheelEvent>

#include <benchmark/benchmark.h>

#include <random>

// A frame's time is all that the GUI thread did since the frame before. The goals: 16 ms for 95% of frames,
// no block longer than 50 ms, and a window in 0.5 s. The peer draws the page's vectors anew for each frame.

namespace inlay::test {
namespace {

constexpr int elementCount = 200;
constexpr Size benchPage{1600, 1000};

/// A moment on the wall's clock and on this thread's, which other programs do not disturb. In milliseconds.
struct Moment {
    double wall = 0;
    double own = 0;

    static Moment now() {
        const auto read = [](clockid_t clock) {
            timespec time{};
            clock_gettime(clock, &time);
            return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
        };
        return {read(CLOCK_MONOTONIC), read(CLOCK_THREAD_CPUTIME_ID)};
    }
    Moment operator-(Moment other) const { return {wall - other.wall, own - other.own}; }
};

class FrameMeter : public QObject {
public:
    explicit FrameMeter(Driver& driver) : driver_(driver) { driver.canvas().installEventFilter(this); }

    /// Times some input, and what it sets off at once.
    void time(const std::function<void()>& work) {
        const Moment start = Moment::now();
        work();
        const Moment spent = Moment::now() - start;
        longest_ = {std::max(longest_.wall, spent.wall), std::max(longest_.own, spent.own)};
        frame_ = {frame_.wall + spent.wall, frame_.own + spent.own};
        if (std::exchange(painted_, false))
            frames_.push_back(std::exchange(frame_, {}));
    }

    void runUntil(const std::function<bool()>& done) {
        while (!done()) {
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
            time([] { QCoreApplication::processEvents(); });
        }
    }

    /// Gives input sixty times a second.
    void repeat(int count, const std::function<void(int)>& input) {
        for (int i = 0; i < count; ++i) {
            const QDeadlineTimer next(16, Qt::PreciseTimer);
            time([&] { input(i); });
            runUntil([&next] { return next.hasExpired(); });
        }
    }

    void report(benchmark::State& state) {
        const auto percentile = [this](double Moment::*clock) {
            std::ranges::sort(frames_, {}, clock);
            return frames_.at(frames_.size() * 95 / 100).*clock;
        };
        const Moment start = Moment::now();
        benchmark::DoNotOptimize(
            renderPage(driver_.session().page(), driver_.canvas().width() / benchPage.w));
        const double peer = (Moment::now() - start).own;
        state.counters = {{"frames", static_cast<double>(frames_.size())},
                          {"p95_ms", percentile(&Moment::wall)},
                          {"p95_cpu_ms", percentile(&Moment::own)},
                          {"block_ms", longest_.wall},
                          {"block_cpu_ms", longest_.own},
                          {"vs_redraw", peer / percentile(&Moment::own)}};
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        painted_ = painted_ || event->type() == QEvent::Paint;
        return false;
    }

private:
    Driver& driver_;
    std::vector<Moment> frames_;
    Moment frame_;
    Moment longest_;
    bool painted_ = false;
};

QByteArray flowerSvg(std::mt19937& random) {
    const auto petals = static_cast<int>(5 + random() % 8);
    const QByteArray hue = QByteArray::number(static_cast<int>(random() % 360));
    QByteArray svg = R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="-50 -50 100 100">)";
    for (int petal = 0; petal < petals; ++petal)
        svg += R"(<ellipse cx="26" rx="22" ry="9" stroke="white" fill="hsl()" + hue +
               R"x(,60%,55%)" transform="rotate()x" + QByteArray::number(360.0 * petal / petals) +
               R"x()"/>)x";
    return svg + R"(<circle r="10" fill="gold"/></svg>)";
}

/// Flowers in rows, free, on a full-HD screen.
void openFlowers(Driver& driver) {
    constexpr int columns = 20;
    std::mt19937 random(1);
    QByteArrayList children;
    for (int i = 0; i < elementCount; ++i) {
        const QString file = QString("flower%1.svg").arg(i);
        driver.scratch.write(file, flowerSvg(random));
        children << QString(R"({"source": "%1", "frame": [%2, %3, 56, 56]})")
                        .arg(file)
                        .arg(12 + i % columns * 80)
                        .arg(20 + i / columns * 100)
                        .toUtf8();
    }
    driver.window().resize(1920, 1080);
    driver.openPage(benchPage, R"({"layout": "free", "children": [)" + children.join(',') + "]}");
}

/// Loading the program's libraries, and then all that happens until the first picture. It must run before the
/// others, which would warm it up.
void editorStart(benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) {
        const Moment start = Moment::now();
        const Driver driver;
        driver.window().repaint();
        QProcess program;
        program.start(helperPath("inlay"), {"--version"});
        program.waitForFinished();
        state.SetIterationTime((Moment::now() - start).wall / 1e3);
    }
}

/// `key` chooses the layout.
void editorAnimate(benchmark::State& state, const char* key) {
    Driver driver;
    openFlowers(driver);
    FrameMeter meter(driver);
    for ([[maybe_unused]] auto iteration : state) {
        meter.time([key] { Driver::press(key); });
        meter.runUntil([&driver] { return driver.session().settled() && driver.canvas().view().atRest(); });
    }
    meter.report(state);
}

void editorDrag(benchmark::State& state, const char* key) {
    constexpr int moves = 180;
    Driver driver;
    openFlowers(driver);
    Driver::press(key);
    driver.settle();
    const Vec2 start = driver.boxOf("flower110").centre();
    const Vec2 middle = Box::of(benchPage).centre();
    FrameMeter meter(driver);
    for ([[maybe_unused]] auto iteration : state) {
        meter.time([&] { driver.mouseDown(start); });
        meter.repeat(moves, [&](int move) {
            driver.mouseMove(middle + rotated({300, 0}, 360.0 * move / moves));
        });
        meter.time([&] { driver.mouseUp(middle + Vec2{300, 0}); });
    }
    meter.report(state);
}

/// A chart is dragged round a filled poster of 15 elements.
void editorDragPoster(benchmark::State& state) {
    constexpr int moves = 180;
    Driver driver;
    driver.window().resize(1920, 1080);
    const auto chart =
        R"({"source": ")" + dataPath("samples/lungs/pattern.vl.json").toUtf8() + R"(", "weight": 2})";
    const QByteArray text =
        R"({"text": "A caption that says what the chart above it shows.", "align": "left"})";
    const QByteArray card = R"({"children": [)" + chart + ',' + text + "]}";
    driver.openPage(benchPage, R"({"layout": "content", "fit": "fill", "padding": 48, "children": [
        {"text": "A title", "fontSize": 56}, {"text": "A standfirst under it", "fontSize": 22},
        {"flow": "horizontal", "weight": 6, "children": [)" +
                                   card + R"(, {"weight": 2, "source": ")" +
                                   dataPath("samples/lungs/lungs.svg").toUtf8() + R"("}, )" + card + R"(]},
        {"flow": "horizontal", "weight": 4, "children": [)" +
                                   card + ',' + card + ',' + card + R"(, {"placeholder": "bar"}]},
        {"text": "A source", "fontSize": 12}]})");
    const Vec2 start = driver.boxOf("pattern").centre();
    const Vec2 middle = Box::of(benchPage).centre();
    FrameMeter meter(driver);
    for ([[maybe_unused]] auto iteration : state) {
        meter.time([&] { driver.mouseDown(start); });
        meter.repeat(moves, [&](int move) {
            driver.mouseMove(middle + rotated({350, 0}, 360.0 * move / moves));
        });
        meter.time([&] { driver.mouseUp(start); });
    }
    meter.report(state);
}

/// Zooms into one drawing of 100,000 cells and pans across it, with the pointer moving.
void editorRoam(benchmark::State& state) {
    std::mt19937 random(1);
    QByteArray table = "group,name,size\n";
    for (int row = 0; row < 100'000; ++row)
        table += QString("g%1,n%2,%3\n").arg(row % 300).arg(row).arg(1 + random() % 100).toUtf8();
    Driver driver;
    driver.scratch.write("cells.csv", table);
    driver.window().resize(1920, 1080);
    driver.openPage(
        benchPage,
        R"({"children": [{"layout": "treemap", "table": "cells.csv", "value": "size", "path": ["group", "name"]}]})");
    ui::Canvas& canvas = driver.canvas();
    const QPointF middle = canvas.rect().center();
    FrameMeter meter(driver);
    for ([[maybe_unused]] auto iteration : state) {
        meter.repeat(180, [&](int turn) {
            QWheelEvent wheel(middle, middle, {}, {0, 20}, Qt::NoButton,
                              turn < 90 ? Qt::ControlModifier : Qt::NoModifier, Qt::NoScrollPhase, false);
            QApplication::sendEvent(&canvas, &wheel);
            driver.mouseMove(canvas.viewport().toPage(middle + QPointF(turn, 0)));
        });
    }
    meter.report(state);
}

void once(benchmark::internal::Benchmark* benchmark) {
    benchmark->Iterations(1)->Unit(benchmark::kMillisecond);
}

BENCHMARK(editorStart)->Apply(once)->UseManualTime();
BENCHMARK_CAPTURE(editorAnimate, content, "3")->Apply(once);
BENCHMARK_CAPTURE(editorAnimate, pack, "4")->Apply(once);
BENCHMARK_CAPTURE(editorDrag, free, "1")->Apply(once);
BENCHMARK_CAPTURE(editorDrag, content, "3")->Apply(once);
BENCHMARK_CAPTURE(editorDrag, pack, "4")->Apply(once);
BENCHMARK(editorDragPoster)->Apply(once);
BENCHMARK(editorRoam)->Apply(once);

} // namespace
} // namespace inlay::test
