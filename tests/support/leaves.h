#pragma once

#include "core/compose/composition.h"

namespace inlay::test {

struct PlacedLeaf {
    Box box;
    QString category;
};

/// The cells and units on the first page, by id.
inline QMap<QString, PlacedLeaf> leavesIn(const Frame& frame) {
    QMap<QString, PlacedLeaf> leaves;
    for (const Item& item : frame.scene.pages.front().items) {
        item.drawing->forEachLeaf([&](const DrawnLeaf& leaf) {
            leaves.insert(QString::fromUtf8(QByteArrayView(leaf.id)),
                          {Transform(item.drawing->size(), item.pose).map(Pose{leaf.box}).box,
                           QString::fromUtf8(QByteArrayView(leaf.category))});
        });
    }
    return leaves;
}

inline std::string messagesIn(const Frame& frame) {
    QStringList messages;
    for (const Problem& problem : frame.scene.problems)
        messages << problem.message;
    return messages.join('\n').toStdString();
}

} // namespace inlay::test
