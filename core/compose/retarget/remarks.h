#pragma once

#include "core/compose/retarget/device_plan.h"
#include "core/scene/scene.h"

namespace inlay {

/// A note with the plan's costs, and warnings where it could not do as the designer asked.
std::vector<Problem> remarksOn(const DevicePlan& plan, const QString& deviceLabel);

} // namespace inlay
