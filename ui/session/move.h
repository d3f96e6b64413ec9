#pragma once

#include "core/document/document.h"
#include "core/scene/scene.h"

namespace inlay::ui {

/// Moves nodes by hand, from where they stood when it was made. In an ink layout it pins them, and in a free
/// group it shifts their frames. Locked nodes and the cells of a grid stay.
class Move {
public:
    Move(const Document& document, const Page& page, const QStringList& ids);

    bool empty() const { return movers_.empty(); }
    /// The leaves that go along.
    const QStringList& leaves() const { return leaves_; }

    /// `offset` is in the page's pixels.
    void apply(Document& document, Vec2 offset) const;

private:
    struct Mover {
        QString id;
        Region group;
        Box start; ///< in the group's pixels
        bool pins;
    };

    void add(const Node& root, const Page& page, const Node& node);

    std::vector<Mover> movers_;
    QStringList leaves_;
    QSet<QString> moving_;
};

} // namespace inlay::ui
