#include "core/support/parallel.h"

#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace inlay {
namespace {

/// Cores that no loop is using.
std::atomic<int> spareCores = static_cast<int>(std::thread::hardware_concurrency()) - 1;

bool claimCore() {
    int spare = spareCores.load();
    while (spare > 0 && !spareCores.compare_exchange_weak(spare, spare - 1)) {
    }
    return spare > 0;
}

} // namespace

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::vector<std::exception_ptr> failures(count);
    std::atomic<std::size_t> next = 0;
    const auto runNext = [&] {
        const std::size_t index = next++;
        if (index >= count)
            return false;
        try {
            work(index);
        } catch (...) {
            failures[index] = std::current_exception();
            next = count;
        }
        return true;
    };

    std::vector<std::jthread> helpers;
    do {
        // Asked before every job, so that a long inner loop takes over the cores that an outer one is done
        // with.
        while (next + helpers.size() + 1 < count && claimCore()) {
            helpers.emplace_back([&] {
                while (runNext()) {
                }
                ++spareCores;
            });
        }
    } while (runNext());

    if (!helpers.empty()) {
        ++spareCores; // this thread only waits now
        helpers.clear();
        --spareCores;
    }
    for (const std::exception_ptr& failure : failures) {
        if (failure)
            std::rethrow_exception(failure);
    }
}

} // namespace inlay
