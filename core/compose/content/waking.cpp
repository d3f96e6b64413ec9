#include "core/compose/content/waking.h"

#include "core/layout/content/attraction.h"

#include <QCryptographicHash>

namespace inlay {
namespace {

/// A digest is the ink's width and height, a hash of its shape and cell, and a hash of the settings whose
/// change bears on the whole layout.
enum DigestPart { Width, Height, Own, Shared };

QString hashOf(std::initializer_list<double> numbers) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    for (const double number : numbers)
        hash.addData(QByteArray::number(number, 'f', 2) + ' ');
    constexpr int digits = 8;
    return QString::fromLatin1(hash.result().toHex().left(digits));
}

bool differGreatly(const QStringList& before, const QStringList& now) {
    constexpr double mostRatio = 1.3;
    return std::ranges::any_of(std::array{Width, Height}, [&](DigestPart part) {
        const double was = before.value(part).toDouble();
        const double is = now.value(part).toDouble();
        return std::max(was, is) > mostRatio * std::min(was, is);
    });
}

} // namespace

QStringList digestsOf(const ContentSetup& setup, std::size_t cellCount) {
    const content::Problem& problem = setup.problem;
    std::vector<int> ties(problem.elements.size());
    for (const content::Tie& tie : problem.ties) {
        for (const int i : tie.elements)
            ties[i] += (tie.axis == Across ? 1 : 3) * (tie.held ? 2 : 1);
    }
    QStringList digests(static_cast<qsizetype>(cellCount));
    for (std::size_t i = 0; i < problem.elements.size(); ++i) {
        const content::Element& element = problem.elements[i];
        const Box& ink = element.ink->bounds();
        const Vec2 fixed = element.fixed.value_or(Vec2{-1, -1});
        const QString own = hashOf({ink.x, ink.y, element.ink->area(), element.cell.x, element.cell.y,
                                    element.cell.w, element.cell.h});
        const QString shared = hashOf(
            {problem.area.w, problem.area.h, element.margin, fixed.x, fixed.y, static_cast<double>(ties[i]),
             element.central ? 1.0 + *element.central : 0.0, element.anchor ? 1.0 : 0.0});
        digests[setup.cellIndices[i]] =
            QString("%1 %2 %3 %4").arg(qRound(ink.w)).arg(qRound(ink.h)).arg(own, shared);
    }
    return digests;
}

Change wakeChanged(ContentSetup& setup, const QStringList& before, const QStringList& now) {
    auto& elements = setup.problem.elements;
    std::vector<bool> changed(elements.size());
    bool wide = false;
    for (std::size_t i = 0; i < elements.size(); ++i) {
        const QStringList was = before.value(setup.cellIndices[i]).split(' ');
        const QStringList is = now[setup.cellIndices[i]].split(' ');
        if (was.size() == is.size() && !elements[i].isText && elements[i].free() && differGreatly(was, is))
            return Change::Great;
        changed[i] = was != is;
        wide = wide || was.value(Shared) != is[Shared];
    }
    if (wide)
        return Change::Wide;
    for (std::size_t i = 0; i < elements.size(); ++i)
        elements[i].asleep = !changed[i];
    const content::Graph graph = graphOf(setup.problem);
    for (const content::Link& link : graph.links) {
        for (const auto& [host, guest] :
             {std::pair(link.first, link.second), std::pair(link.second, link.first)}) {
            if (changed[host] && graph.central[host] && !graph.central[guest])
                elements[guest].asleep = false;
        }
    }
    return Change::Local;
}

} // namespace inlay
