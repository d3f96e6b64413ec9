#pragma once

#include "core/compose/pack/order.h"
#include "core/scene/scene.h"

namespace inlay::packing {

/// Where a plate's order comes from.
enum class Origin { Similarity, Guessed, Inferred, Chosen };

/// The part of a plate that one category has.
struct Cluster {
    QStringList path; ///< its category, after that of the cluster that it lies in
    Box cell;
    Box room; ///< what its heading and padding leave of that
};

/// What a pack group decided. It is kept as its result's notes, where the editor reads it too.
struct Summary {
    Origin origin = Origin::Similarity;
    Order order;
    /// For each of the order's terms, what its first and its last elements are, such as "small" and "large".
    QStringList ends;
    std::vector<Order> runnersUp;
    QString decider;               ///< the element whose place would settle a guess
    QStringList pinned;            ///< ids
    QStringList features;          ///< those that the elements differ in
    QStringList amounts;           ///< the columns that could set sizes
    QStringList columns;           ///< all of the table's
    QStringList categories;        ///< the columns that could make clusters
    std::vector<Cluster> clusters; ///< each is followed by those within it
    Box container;                 ///< measured from the group's corner
    double fill = 0;
    /// How far the pictures were shrunk to keep the captions at their size.
    double shrink = 1;
    /// How far all were shrunk after that, captions too.
    double growth = 1;
    /// A digest of all that the solver was given.
    QString task;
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
