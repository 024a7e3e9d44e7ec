#include <cerrno>
#include <cstdlib>

#include <dlfcn.h>
#include <sys/types.h>

// Preloaded into a program, this makes its disk fail: from write or sync number FAIL_FROM on, each
// gives the error FAIL_WITH.
namespace {

bool fails()
{
    static long calls = 0;
    const char *from = std::getenv("FAIL_FROM");
    const char *error = std::getenv("FAIL_WITH");
    if (from == nullptr || error == nullptr || ++calls < std::strtol(from, nullptr, 10))
        return false;
    errno = static_cast<int>(std::strtol(error, nullptr, 10));
    return true;
}

template<typename Result, typename... Arguments>
Result passOn(const char *name, Arguments... arguments)
{
    return fails() ? -1 : reinterpret_cast<Result (*)(Arguments...)>(dlsym(RTLD_NEXT, name))(arguments...);
}

} // namespace

// The system's headers name these parameters with reserved words.
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" ssize_t pwrite64(int file, const void *bytes, size_t size, off64_t offset)
{
    return passOn<ssize_t>("pwrite64", file, bytes, size, offset);
}

extern "C" int fsync(int file)
{
    return passOn<int>("fsync", file);
}

extern "C" int fdatasync(int file)
{
    return passOn<int>("fdatasync", file);
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
