#pragma once

#include "core/document/document.h"
#include "core/document/fields/common.h"
#include "core/document/fields/device.h"

#include <functional>

namespace inlay {

/// A view on a page that the designer arranged.
struct ArrangedView {
    QString id;
    Box frame; ///< in shares of the page inside its margin
    bool transposed = false;
};

using ArrangedPage = std::vector<ArrangedView>;

/// A screen that a document is retargeted to.
struct Device : Properties {
    using Properties::Properties;

    QString id() const { return find(field::deviceId).value_or(get(field::name)); }
    /// Its name, or else its id.
    QString label() const;
    /// Within the limits of a page, whatever the file says.
    Size size() const;
    void setSize(Size size);

    /// The fields that replace a node's own on this device.
    Properties overrides(const QString& nodeId) const;
    void setOverrides(const QString& nodeId, const Properties& fields);
    /// `node`'s fields as they are on this device.
    Properties fieldsOf(const Node& node) const;

    std::vector<ArrangedPage> arrangedPages() const;
    void setArrangedPages(const std::vector<ArrangedPage>& pages);
};

/// What is wrong with the device's first bad field, or nothing.
QString findFaultInDevice(const Device& device);

/// Those that have an id, each once.
std::vector<Device> devicesOf(const Document& document);
std::optional<Device> findDevice(const Document& document, const QString& id);

/// Replaces the device of that id, or adds it.
void putDevice(Document& document, const Device& device);
/// Does nothing if there is no such device.
void editDevice(Document& document, const QString& id, const std::function<void(Device&)>& change);
void removeDevice(Document& document, const QString& id);

/// Common screens, upright and from narrow to wide. "phone" and "tablet" come first.
std::vector<Device> devicePresets();

/// Where a device's placements are kept among a document's results. Those of its groups go on with their ids.
QString resultKeyOf(const QString& deviceId);

} // namespace inlay
