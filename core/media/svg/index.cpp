#include "core/media/svg/index.h"

#include "core/support/limits.h"

#include <QRegularExpression>

#include <limits>

namespace inlay {
namespace {

class DrawingCount {
public:
    explicit DrawingCount(const SvgIndex& index) : index_(index), counts_(index.size(), unknown) {}

    double of(int element, int depth) {
        if (counts_[element] != unknown)
            return counts_[element];
        // A long chain of references would overflow this stack, and a renderer's too.
        if (depth > 2 * limits::svgDepth)
            return std::numeric_limits<double>::infinity();
        counts_[element] = 0; // what a circular reference draws
        double count = 1;
        for (const int child : index_.childrenOf(element))
            count += of(child, depth + 1);
        for (const int target : index_.referencesOf(element)) {
            if (!index_[target].name.endsWith("Gradient"))
                count += of(target, depth + 1);
        }
        return counts_[element] = count;
    }

private:
    static constexpr double unknown = -1;
    const SvgIndex& index_;
    std::vector<double> counts_;
};

} // namespace

SvgIndex::SvgIndex(const XmlNode& root) {
    add(root, -1);
}

void SvgIndex::add(const XmlNode& node, int parent) {
    const int element = size();
    entries_.push_back({&node, parent, 0});
    if (const QString id = node.attribute("id"); !id.isEmpty() && !byId_.contains(id))
        byId_.insert(id, element);
    for (const XmlNode& child : node.children) {
        if (!child.name.isEmpty())
            add(child, element);
    }
    entries_[element].end = size();
}

std::vector<int> SvgIndex::childrenOf(int element) const {
    std::vector<int> children;
    for (int child = element + 1; child < endOf(element); child = endOf(child))
        children.push_back(child);
    return children;
}

std::vector<int> SvgIndex::referencesIn(const QString& css) const {
    static const QRegularExpression pattern(R"(url\(\s*['"]?#([^'"()]*))",
                                            QRegularExpression::CaseInsensitiveOption);
    std::vector<int> targets;
    if (!css.contains('('))
        return targets;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(css)) {
        if (const auto found = byId_.find(match.captured(1).trimmed()); found != byId_.end())
            targets.push_back(*found);
    }
    return targets;
}

std::vector<int> SvgIndex::referencesOf(int element) const {
    const XmlNode& node = (*this)[element];
    std::vector<int> targets;
    if (const QString address = node.href(); address.startsWith('#') && node.name != "a") {
        if (const auto found = byId_.find(address.sliced(1)); found != byId_.end())
            targets.push_back(*found);
    }
    for (const XmlNode::Attribute& attribute : node.attributes)
        std::ranges::copy(referencesIn(attribute.value), std::back_inserter(targets));
    return targets;
}

double SvgIndex::drawnElements() const {
    return byId_.isEmpty() ? size() : DrawingCount(*this).of(0, 0);
}

} // namespace inlay
