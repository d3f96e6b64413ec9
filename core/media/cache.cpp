#include "core/media/cache.h"

#include "core/support/errors.h"

namespace inlay {
namespace {

/// Reading the files again also puts them on record as used.
bool isCurrent(const QMap<QString, QByteArray>& digests, Sources& sources) {
    for (auto digest = digests.begin(); digest != digests.end(); ++digest) {
        if (sources.tryRead(digest.key()).value_or(SourceFile()).digest != *digest)
            return false;
    }
    return true;
}

} // namespace

void Cache::age() {
    const std::scoped_lock lock(mutex_);
    ++round_;
    entries_.removeIf([this](const auto& entry) { return entry.value().lastUsed < round_ - roundsKept; });
}

Cache::Value Cache::lookUp(const QByteArray& key, Sources& sources,
                           const std::function<Value(Sources&)>& make) {
    std::optional<Entry> entry;
    {
        const std::scoped_lock lock(mutex_);
        if (const auto found = entries_.find(key); found != entries_.end()) {
            found->lastUsed = round_;
            entry = *found;
        }
    }
    if (!entry || !isCurrent(entry->digests, sources)) {
        entry.emplace();
        Sources own(&sources);
        try {
            entry->value = make(own);
        } catch (const PassingError&) {
            throw;
        } catch (const InputError&) {
            entry->failure = std::current_exception();
        }
        for (auto file = own.used_.cbegin(); file != own.used_.cend(); ++file)
            entry->digests.insert(file.key(), file->digest);
        entry->rejected = own.rejected_;

        const std::scoped_lock lock(mutex_);
        entry->lastUsed = round_;
        // Of two threads that made the same thing, both take the first one's, so that its address identifies
        // it.
        if (const auto rival = entries_.constFind(key);
            rival != entries_.constEnd() && rival->digests == entry->digests)
            entry = *rival;
        else
            entries_.insert(key, *entry);
    }
    for (const QString& link : std::as_const(entry->rejected))
        sources.reject(link);
    if (entry->failure)
        std::rethrow_exception(entry->failure);
    return entry->value;
}

} // namespace inlay
