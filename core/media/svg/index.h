#pragma once

#include "core/media/svg/xml.h"

#include <QHash>

namespace inlay {

/// Numbers the elements of an SVG in the order of the file, from 0 for the root, which must outlive this.
class SvgIndex {
public:
    explicit SvgIndex(const XmlNode& root);

    int size() const { return static_cast<int>(entries_.size()); }
    const XmlNode& operator[](int element) const { return *entries_[element].node; }
    /// -1 for the root.
    int parentOf(int element) const { return entries_[element].parent; }
    /// The number after those of all its descendants.
    int endOf(int element) const { return entries_[element].end; }
    std::vector<int> childrenOf(int element) const;

    /// The elements that a CSS value or a block of declarations names with url(#id).
    std::vector<int> referencesIn(const QString& css) const;
    /// The elements that its own attributes name.
    std::vector<int> referencesOf(int element) const;

    /// How many elements drawing takes, with each <use>, mask, marker and pattern written out in full.
    double drawnElements() const;

private:
    struct Entry {
        const XmlNode* node;
        int parent;
        int end;
    };

    void add(const XmlNode& node, int parent);

    std::vector<Entry> entries_;
    QHash<QString, int> byId_;
};

} // namespace inlay
