//! The system's calls, each behind a safe function. This is the only file with `unsafe` code.
#![allow(unsafe_code)]

use std::os::windows::io::{AsHandle, AsRawHandle, FromRawHandle, OwnedHandle};
use std::time::Duration;
use std::{io, ptr};

use windows_sys::Win32::Foundation::{FILETIME, HANDLE, INVALID_HANDLE_VALUE};
use windows_sys::Win32::System::Diagnostics::{Debug as debug, ToolHelp as tools};
use windows_sys::Win32::System::{
    JobObjects as jobs, ProcessStatus as status, Threading as threads,
};
use windows_sys::core::BOOL;

pub const CREATE_SUSPENDED: u32 = threads::CREATE_SUSPENDED;

/// The error mode without dialogs for a crash, a missing DLL or a missing file.
pub const NO_DIALOGS: u32 =
    debug::SEM_FAILCRITICALERRORS | debug::SEM_NOGPFAULTERRORBOX | debug::SEM_NOOPENFILEERRORBOX;

/// Gives the mode that there was.
pub fn set_error_mode(mode: u32) -> u32 {
    // SAFETY: It takes no pointer, and any flags are allowed.
    unsafe { debug::SetErrorMode(mode) }
}

/// A job object whose processes are killed when its last handle is closed.
pub struct Job(OwnedHandle);

/// `JOBOBJECT_BASIC_PROCESS_ID_LIST`, with room for more than one.
#[repr(C)]
struct ProcessList {
    assigned: u32,
    listed: u32,
    ids: [usize; 1024],
}

impl Job {
    pub fn new() -> io::Result<Self> {
        // SAFETY: Null asks for default attributes and no name. The handle is new.
        let job = Self(unsafe { owned(jobs::CreateJobObjectW(ptr::null(), ptr::null())) }?);
        let mut limits = jobs::JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        limits.BasicLimitInformation.LimitFlags = jobs::JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
        let (class, size) = (jobs::JobObjectExtendedLimitInformation, size_of_val(&limits) as u32);
        // SAFETY: The handle is open, and `limits` is the structure of this class, of this size.
        check(unsafe {
            jobs::SetInformationJobObject(raw(&job.0), class, (&raw const limits).cast(), size)
        })?;
        Ok(job)
    }

    pub fn add(&self, process: &impl AsHandle) -> io::Result<()> {
        // SAFETY: Both handles are open.
        check(unsafe { jobs::AssignProcessToJobObject(raw(&self.0), raw(process)) })
    }

    /// Those that are still running. If there are too many, some of them.
    pub fn process_ids(&self) -> Vec<u32> {
        let mut list = ProcessList { assigned: 0, listed: 0, ids: [0; _] };
        let (class, size) = (jobs::JobObjectBasicProcessIdList, size_of_val(&list) as u32);
        let room = (&raw mut list).cast();
        // SAFETY: The handle is open, `list` has the layout of this class and this size, and the
        // last pointer may be null. A failure leaves in `list` what did fit.
        unsafe {
            jobs::QueryInformationJobObject(raw(&self.0), class, room, size, ptr::null_mut())
        };
        list.ids.iter().take(list.listed as usize).map(|&id| id as u32).collect()
    }

    /// Does not wait for them to end.
    pub fn kill_all(&self) -> io::Result<()> {
        // SAFETY: The handle is open.
        check(unsafe { jobs::TerminateJobObject(raw(&self.0), 1) })
    }
}

/// While this is open, its number and its figures are kept, even if it ends.
pub struct Process(pub OwnedHandle);

impl Process {
    /// With the rights to read its figures and to put it in a job.
    pub fn open(id: u32) -> io::Result<Self> {
        let rights = threads::PROCESS_QUERY_INFORMATION
            | threads::PROCESS_VM_READ
            | threads::PROCESS_SET_QUOTA
            | threads::PROCESS_TERMINATE;
        // SAFETY: It takes no pointer, and the handle is new.
        unsafe { owned(threads::OpenProcess(rights, 0, id)) }.map(Self)
    }

    /// In bytes.
    pub fn peak_memory(&self) -> io::Result<u64> {
        let mut counters = status::PROCESS_MEMORY_COUNTERS::default();
        let size = size_of_val(&counters) as u32;
        // SAFETY: The handle is open, and `counters` has this size.
        check(unsafe { status::K32GetProcessMemoryInfo(raw(&self.0), &mut counters, size) })?;
        Ok(counters.PeakWorkingSetSize as u64)
    }

    pub fn processor_time(&self) -> io::Result<Duration> {
        let [mut start, mut end, mut kernel, mut user] = [FILETIME::default(); 4];
        // SAFETY: The handle is open, and each pointer is to a `FILETIME` of its own.
        check(unsafe {
            threads::GetProcessTimes(raw(&self.0), &mut start, &mut end, &mut kernel, &mut user)
        })?;
        let ticks = |it: FILETIME| u64::from(it.dwHighDateTime) << 32 | u64::from(it.dwLowDateTime);
        Ok(Duration::from_nanos(100 * (ticks(kernel) + ticks(user))))
    }
}

/// Lets a process run that was started suspended. The standard library does not hand out its
/// thread, so that is looked up among all there are.
pub fn resume(process_id: u32) -> io::Result<()> {
    // SAFETY: It takes no pointer, and the handle is new.
    let all = unsafe { owned(tools::CreateToolhelp32Snapshot(tools::TH32CS_SNAPTHREAD, 0)) }?;
    let size = size_of::<tools::THREADENTRY32>() as u32;
    let mut entry = tools::THREADENTRY32 { dwSize: size, ..Default::default() };
    // SAFETY: The handle is open, and `entry` states its own size.
    check(unsafe { tools::Thread32First(raw(&all), &mut entry) })?;
    // A process that has never run has just one thread.
    while entry.th32OwnerProcessID != process_id {
        // SAFETY: As for the first entry.
        if unsafe { tools::Thread32Next(raw(&all), &mut entry) } == 0 {
            return Err(io::Error::other("its thread was not found"));
        }
    }
    resume_thread(entry.th32ThreadID)
}

fn resume_thread(id: u32) -> io::Result<()> {
    // SAFETY: It takes no pointer, and the handle is new.
    let thread = unsafe { owned(threads::OpenThread(threads::THREAD_SUSPEND_RESUME, 0, id)) }?;
    // SAFETY: The handle is open.
    let was_suspended = unsafe { threads::ResumeThread(raw(&thread)) };
    check(BOOL::from(was_suspended != u32::MAX))
}

fn raw(owner: &impl AsHandle) -> HANDLE {
    owner.as_handle().as_raw_handle()
}

fn check(succeeded: BOOL) -> io::Result<()> {
    if succeeded == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

/// # Safety
///
/// `handle` is what a call has just returned: a failure, or an open handle that nothing else owns.
unsafe fn owned(handle: HANDLE) -> io::Result<OwnedHandle> {
    if handle.is_null() || handle == INVALID_HANDLE_VALUE {
        return Err(io::Error::last_os_error());
    }
    // SAFETY: It is no failure, so by the caller's word it is open and ours.
    Ok(unsafe { OwnedHandle::from_raw_handle(handle) })
}
