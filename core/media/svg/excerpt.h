#pragma once

#include "core/media/svg/index.h"

#include <QSet>
#include <QStringList>

#include <span>

namespace inlay {

/// Makes SVGs that draw only some elements of a larger one, each where and as the whole draws it.
class SvgExcerpts {
public:
    /// The index must outlive this.
    explicit SvgExcerpts(const SvgIndex& index);

    /// The root with just the `drawn` elements, the groups around them, and the definitions and style rules
    /// that they need. No element may lie inside another. Thread-safe.
    XmlNode of(std::span<const int> drawn) const;

private:
    struct Rule {
        QString css;
        std::vector<QStringList> needs; ///< for each selector, the ".class" and "#id" names that it must find
        std::vector<int> references;
    };
    class Selection;

    const SvgIndex& index_;
    std::vector<Rule> rules_;
};

} // namespace inlay
