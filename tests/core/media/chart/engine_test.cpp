#include "core/media/chart/request.h"
#include "core/platform/installation.h"
#include "tests/core/media/chart/chart_fixture.h"

#include <QProcess>

#include <gmock/gmock.h>

#include <csignal>
#include <fstream>
#include <iterator>
#include <thread>

namespace inlay::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using ChartEngineTest = ChartFixture;

QJsonObject endlessChart() {
    return barsWith(R"({"data": {"sequence": {"start": 0, "stop": 1e9, "as": "v"}}})");
}

/// The process that this thread started last.
pid_t newestChild() {
    std::ifstream children("/proc/thread-self/children");
    const std::vector<pid_t> all{std::istream_iterator<pid_t>(children), {}};
    return all.at(all.size() - 1);
}

TEST_F(ChartEngineTest, StopsAChartAtTheMemoryLimitAndCarriesOn) {
    const ChartEngine engine({.time = 60s, .bytes = std::int64_t{256} << 20});
    EXPECT_EQ(refusal(endlessChart(), engine), "bad.vl.json: the chart needs more than 256 MB of memory");
    EXPECT_TRUE(draw({barsWith()}, {400, 300}, engine).drawing);
    EXPECT_EQ(engine.starts(), 2);
}

TEST_F(ChartEngineTest, StopsAChartAtTheTimeLimit) {
    EXPECT_THAT(refusal(endlessChart(), ChartEngine({.time = 200ms})), HasSubstr("takes more than 0.2 s"));
}

TEST_F(ChartEngineTest, CancelledRequestsNeitherRestartNorConfuseTheHelpers) {
    const ChartEngine engine;
    const QByteArray expected = markupOf(*draw({barsWith()}, {400, 300}, engine).drawing);
    const QJsonObject request = requestFor("draw", {barsWith()}, {400, 300});
    for (int round = 0; round < 8; ++round) {
        std::stop_source stop;
        const auto cancel = [&](const QJsonObject&) {
            stop.request_stop();
            // A helper would remember a made-up width, and draw the next chart with it.
            return QJsonObject{{"error", "stopped"}};
        };
        EXPECT_THROW(engine.run(request, "cancelled", cancel, stop.get_token()), Cancelled);
    }
    EXPECT_LE(engine.starts(), 2);
    EXPECT_EQ(markupOf(*draw({barsWith()}, {400, 300}, engine).drawing), expected);
}

TEST_F(ChartEngineTest, AHelperThatDiesIsRestarted) {
    const ChartEngine engine;
    const QByteArray expected = markupOf(*draw({barsWith()}, {400, 300}, engine).drawing);
    const auto killHelper = [helper = newestChild()](const QJsonObject&) {
        kill(helper, SIGKILL);
        return QJsonObject();
    };
    EXPECT_THROW(engine.run(requestFor("draw", {barsWith()}, {400, 300}), "killed", killHelper, {}),
                 PassingError);
    EXPECT_EQ(markupOf(*draw({barsWith()}, {400, 300}, engine).drawing), expected);
    EXPECT_EQ(engine.starts(), 2);
}

TEST_F(ChartEngineTest, ManyThreadsShareTwoHelpers) {
    const ChartEngine engine;
    std::vector<Size> sizes(6);
    {
        std::vector<std::jthread> threads;
        threads.reserve(sizes.size());
        for (Size& size : sizes) {
            threads.emplace_back([&] {
                Sources sources(files, document);
                size = naturalChartSize({barsWith()}, engine, sources);
            });
        }
    }
    EXPECT_FALSE(sizes[0].empty());
    EXPECT_THAT(sizes, testing::Each(sizes[0]));
    EXPECT_LE(engine.starts(), 2);
}

TEST(ChartHelperTest, EndsWithItsHostEvenInMidChart) {
    QProcess helper;
    helper.start(helperPath("inlay-chart"), {dataPath("chart")});
    const auto send = [&](const QJsonObject& spec) {
        helper.write(
            compactJson(QJsonObject{{"task", "measure"}, {"spec", spec}, {"params", QJsonObject()}}) + '\n');
    };
    send({});
    ASSERT_TRUE(helper.waitForReadyRead());
    send(endlessChart());
    ASSERT_FALSE(helper.waitForFinished(100));

    helper.closeWriteChannel();
    EXPECT_TRUE(helper.waitForFinished(2000));
    EXPECT_EQ(helper.exitStatus(), QProcess::NormalExit);
}

} // namespace
} // namespace inlay::test
