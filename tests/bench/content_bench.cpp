#include "core/compose/composition.h"
#include "core/compose/content/members.h"
#include "core/compose/content/setup.h"
#include "core/document/document_file.h"
#include "core/document/format.h"
#include "core/layout/content/solver.h"
#include "core/media/library.h"
#include "core/platform/installation.h"
#include "core/support/json.h"
#include "tests/bench/programs.h"
#include "tests/support/literal_content.h"
#include "tests/support/shapes.h"

#include <QJsonArray>

// Each case runs to the end from the grid. The goals: 50 ms for the lungs, 1 ms a step for 40 elements, and
// 20 times the speed of the paper's method on d3-force.

namespace inlay::content {
namespace {

Problem lungsSample() {
    const Document document = loadDocument(dataPath("samples/lungs/lungs.inlay"));
    MediaLibrary media;
    const Node& group = *findNode(document.root, "figure");
    const Size size = compose(document, media).results[group.id].size;
    Sources sources(media.files, document);
    const ComposeOptions options;
    const Members members = membersOf(group, size);
    const Context context{document, options, media, sources};
    const auto children = makeArrangers(members.cells, context);
    std::vector<Contents> contents;
    for (std::size_t i = 0; i < children.size(); ++i)
        contents.push_back(contentsOf(*children[i], members.cells[i]));
    return setUpContent(group, size, members.cells, contents, context).problem;
}

Problem fortyElements() {
    return shapes::randomGrid(5, 8, 1);
}

/// For peers/content.js, with distance transforms at the paper's resolution.
QByteArray peerProblem(const Problem& problem) {
    constexpr int resolution = 200;
    const LiteralLayout literal(problem, resolution);
    const Graph graph = graphOf(problem);
    QJsonArray bodies;
    for (const auto& [box, pitch, distances] : literal.images()) {
        const Element& element = problem.elements[bodies.size()];
        QJsonArray flat;
        std::copy(distances.begin(), distances.end(), std::back_inserter(flat));
        bodies << QJsonObject{{"x", element.home.x},
                              {"y", element.home.y},
                              {"box", BoxField::write(box)},
                              {"centre", PointField::write(element.ink->centre())},
                              {"pitch", pitch},
                              {"columns", distances.cols},
                              {"rows", distances.rows},
                              {"margin", element.margin},
                              {"central", static_cast<bool>(graph.central[bodies.size()])},
                              {"distances", flat}};
    }
    QJsonArray links;
    for (const Link& link : graph.links)
        links << QJsonArray{link.first, link.second};
    return compactJson(QJsonObject{{"bodies", bodies}, {"links", links}});
}

/// The pairs that are nearer than their margin, and the mean gap from each element to its nearest neighbour.
void countQuality(benchmark::State& state, const std::string& whose, const Problem& problem,
                  std::span<const Vec2> offsets) {
    const auto& elements = problem.elements;
    double tooNear = 0;
    double gaps = 0;
    for (std::size_t a = 0; a < elements.size(); ++a) {
        double nearest = problem.area.w;
        for (std::size_t b = 0; b < elements.size(); ++b) {
            if (a == b)
                continue;
            const double gap =
                gapBetween(elements[a].at(offsets[a]), elements[b].at(offsets[b]), problem.area.w);
            tooNear += a < b && gap < marginBetween(elements[a], elements[b]) - 1 ? 1 : 0;
            nearest = std::min(nearest, gap);
        }
        gaps += nearest;
    }
    state.counters[whose + "too near"] = tooNear;
    state.counters[whose + "gap"] = gaps / elements.size();
}

/// The solver runs until it has settled, and the peer for the paper's 35 steps.
void contentBesideD3(benchmark::State& state, Problem (*make)()) {
    const Problem problem = make();
    const test::Scratch scratch;
    scratch.write("problem.json", peerProblem(problem));
    for ([[maybe_unused]] auto iteration : state) {
        int steps = 0;
        std::vector<Vec2> offsets;
        const double seconds = bench::bestSeconds(5, [&] {
            Solver solver(problem);
            for (steps = 0; !solver.settled(); ++steps)
                solver.step();
            offsets = solver.state().offsets;
        });
        countQuality(state, "", problem, offsets);

        const QJsonObject d3 = bench::askPeer(scratch, "content.js", {"problem.json"});
        offsets.clear();
        for (const auto& offset : d3["offsets"].toArray())
            offsets.push_back(PointField{}.read(offset));
        countQuality(state, "D3 ", problem, offsets);

        state.SetIterationTime(seconds);
        state.counters["steps"] = steps;
        state.counters["ms/step"] = 1000 * seconds / steps;
        state.counters["times as fast"] = d3["seconds"].toDouble() / seconds;
        state.counters["times as fast a step"] =
            d3["seconds"].toDouble() / d3["steps"].toDouble() / (seconds / steps);
    }
}

BENCHMARK_CAPTURE(contentBesideD3, lungs, lungsSample)->Apply(bench::once);
BENCHMARK_CAPTURE(contentBesideD3, forty, fortyElements)->Apply(bench::once);

} // namespace
} // namespace inlay::content
