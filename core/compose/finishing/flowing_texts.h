#pragma once

#include "core/compose/finishing/page_work.h"

namespace inlay {

/// Sets the page's texts that flow around their siblings. It remembers them as their layouts left them, so
/// that they can flow again once callouts have been added.
class FlowingTexts {
public:
    explicit FlowingTexts(PageWork& work);

    /// Returns their ids.
    QSet<QString> ids() const;
    void flow();

private:
    struct Flowing {
        const Node* node;
        Item plain;
    };

    void flow(const Flowing& text, const QSet<QString>& later);

    PageWork& work_;
    std::vector<Flowing> texts_; ///< from the top down
};

/// Adds the floating texts that fill other elements' shapes.
void addTextsInShapes(PageWork& work);

} // namespace inlay
