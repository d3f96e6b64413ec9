#pragma once

#include "core/compose/pack/order.h"
#include "core/scene/scene.h"

namespace inlay::packing {

/// Where a plate's order comes from.
enum class Origin { Similarity, Guessed, Inferred, Chosen };

/// What a pack group decided. It is kept as its result's notes, where the editor reads it too.
struct Summary {
    Origin origin = Origin::Similarity;
    Order order;
    /// For each of the order's terms, what its first and its last elements are, such as "small" and "large".
    QStringList ends;
    std::vector<Order> runnersUp;
    QStringList pinned;   ///< ids
    QStringList features; ///< those that the elements differ in
    QStringList amounts;  ///< the columns that could set sizes
    Box container;        ///< measured from the group's corner
    double fill = 0;
    /// A digest of whatever, besides the order, would make the poses a poor start if it changed.
    QString basis;
    /// The elements have been spread out, but have never settled since.
    bool rough = true;
    std::vector<Problem> problems;
};

QJsonObject toNotes(const Summary& summary);
/// Whatever the notes lack or garble has its default.
Summary readSummary(const QJsonObject& notes);

} // namespace inlay::packing
