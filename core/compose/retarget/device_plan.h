#pragma once

#include "core/document/devices.h"
#include "core/layout/retarget/costs.h"

#include <stop_token>

namespace inlay {

/// A view and its box on a device's page.
struct DeviceCell {
    QString id;
    Box box;
    bool transposed = false;
};

/// Where a document's views lie on a device, and the problem that this answers.
struct DevicePlan {
    QString device;
    RetargetMethod method = RetargetMethod::Adapt;
    Size size; ///< of every page
    retarget::Problem problem;
    QStringList ids; ///< of the problem's views
    retarget::Pages pages;
    /// Views that are on every page. They lie outside the problem's area.
    std::vector<DeviceCell> repeated;
    retarget::Costs costs;

    /// A document without views still has a page.
    std::size_t pageCount() const { return std::max<std::size_t>(pages.size(), 1); }
    /// Whether the designer arranged that page.
    bool isPinned(std::size_t page) const;
    /// All views on that page, from the top.
    std::vector<DeviceCell> cellsOn(std::size_t page) const;

    /// Between the solver's pages and the document's. Unknown views, and second mentions, are left out.
    std::vector<ArrangedPage> arranged(const retarget::Pages& some) const;
    retarget::Pages pagesOf(const std::vector<ArrangedPage>& some) const;
};

/// The plan's pages by its method. `earlier` is a warm start. Throws Cancelled.
retarget::Pages layOutPages(const DevicePlan& plan, const retarget::Pages& earlier,
                            const std::stop_token& stop);

/// The plan's pages as a document keeps them, and back.
LayoutResult resultOf(const DevicePlan& plan);
retarget::Pages savedPages(const LayoutResult& result, const DevicePlan& plan);

} // namespace inlay
