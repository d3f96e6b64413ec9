#include "core/media/svg/excerpt.h"

#include "core/media/svg/css.h"

#include <QRegularExpression>

#include <map>

namespace inlay {
namespace {

QStringList namesNeededBy(const QString& selector) {
    static const QRegularExpression name(R"([.#][^\s.#:>+~*]+)");
    static const QRegularExpression intricate(R"([(\[\\])");
    QStringList names;
    if (!selector.contains(intricate)) {
        for (const QRegularExpressionMatch& match : name.globalMatch(selector))
            names << match.captured();
    }
    return names;
}

XmlNode withoutStyleSheets(XmlNode node) {
    std::erase_if(node.children, [](const XmlNode& child) { return child.name == "style"; });
    for (XmlNode& child : node.children)
        child = withoutStyleSheets(std::move(child));
    return node;
}

} // namespace

/// Grows from the drawn elements to all that they depend on.
class SvgExcerpts::Selection {
public:
    Selection(const SvgExcerpts& whole, std::span<const int> drawn)
        : index_(whole.index_), rules_(whole.rules_), ruleIsUsed_(rules_.size()) {
        keep(0);
        for (const int element : drawn)
            takeWhole(element, &Use::drawn);
        do {
            while (!wanted_.empty()) {
                const int element = wanted_.back();
                wanted_.pop_back();
                takeWhole(element, &Use::defined);
            }
            takeMatchingRules();
        } while (!wanted_.empty());
    }

    XmlNode tree() const {
        XmlNode root = shellOf(0);
        QString css;
        for (std::size_t i = 0; i < rules_.size(); ++i)
            css += ruleIsUsed_[i] ? rules_[i].css : QString();
        if (!css.isEmpty())
            root.children.push_back({.name = "style", .children = {{.text = css}}});
        return root;
    }

private:
    struct Use {
        bool drawn = false;
        bool defined = false; ///< something refers to it
        bool holdsDrawn = false;
    };

    void keep(int element) {
        if (!uses_.try_emplace(element).second)
            return;
        const XmlNode& node = index_[element];
        names_.insert('#' + node.attribute("id"));
        for (const QString& name : node.attribute("class").simplified().split(' ', Qt::SkipEmptyParts))
            names_.insert('.' + name);
        std::ranges::copy(index_.referencesOf(element), std::back_inserter(wanted_));
    }

    void takeWhole(int element, bool Use::*use) {
        if (const auto known = uses_.find(element); known != uses_.end() && known->second.*use)
            return;
        for (int each = element; each < index_.endOf(element); ++each)
            keep(each);
        uses_[element].*use = true;
        for (int outer = index_.parentOf(element); outer >= 0; outer = index_.parentOf(outer)) {
            keep(outer);
            uses_[outer].holdsDrawn |= use == &Use::drawn;
        }
    }

    void takeMatchingRules() {
        const auto allPresent = [this](const QStringList& names) {
            return std::ranges::all_of(names, [this](const QString& name) { return names_.contains(name); });
        };
        for (std::size_t i = 0; i < rules_.size(); ++i) {
            if (!ruleIsUsed_[i] && std::ranges::any_of(rules_[i].needs, allPresent)) {
                ruleIsUsed_[i] = true;
                std::ranges::copy(rules_[i].references, std::back_inserter(wanted_));
            }
        }
    }

    /// The element with only the children that are kept. Definitions stay in their groups, whose styles they
    /// inherit.
    XmlNode shellOf(int element) const {
        XmlNode shell{.name = index_[element].name, .attributes = index_[element].attributes};
        for (auto child = uses_.upper_bound(element);
             child != uses_.end() && child->first < index_.endOf(element);
             child = uses_.lower_bound(index_.endOf(child->first))) {
            const Use& use = child->second;
            if (use.drawn) {
                shell.children.push_back(withoutStyleSheets(index_[child->first]));
                continue;
            }
            if (use.defined || !use.holdsDrawn) {
                XmlNode definitions{.name = "defs"};
                definitions.children.push_back(use.defined ? withoutStyleSheets(index_[child->first])
                                                           : shellOf(child->first));
                shell.children.push_back(std::move(definitions));
            }
            if (use.holdsDrawn)
                shell.children.push_back(shellOf(child->first));
        }
        return shell;
    }

    const SvgIndex& index_;
    const std::vector<Rule>& rules_;
    std::vector<bool> ruleIsUsed_;
    std::map<int, Use> uses_;
    QSet<QString> names_;
    std::vector<int> wanted_;
};

SvgExcerpts::SvgExcerpts(const SvgIndex& index) : index_(index) {
    for (const CssRule& parsed : parseStyleSheet(styleSheetOf(index[0]))) {
        Rule rule{parsed.selectors.join(',') + '{' + parsed.declarations + '}',
                  {},
                  index.referencesIn(parsed.declarations)};
        std::ranges::transform(parsed.selectors, std::back_inserter(rule.needs), namesNeededBy);
        rules_.push_back(std::move(rule));
    }
}

XmlNode SvgExcerpts::of(std::span<const int> drawn) const {
    return Selection(*this, drawn).tree();
}

} // namespace inlay
