//! Giving a new file the access rights of the file that it replaces.

use std::fs::File;
use std::io;
use std::os::windows::fs::MetadataExt;
use std::os::windows::io::AsRawHandle;
use std::ptr::null_mut;

use windows_sys::Win32::Foundation::{ERROR_SUCCESS, LocalFree};
use windows_sys::Win32::Security::Authorization::{
    GetSecurityInfo, SE_FILE_OBJECT, SetSecurityInfo,
};
use windows_sys::Win32::Security::{
    DACL_SECURITY_INFORMATION, GetSecurityDescriptorControl, PROTECTED_DACL_SECURITY_INFORMATION,
    SE_DACL_PROTECTED, UNPROTECTED_DACL_SECURITY_INFORMATION,
};
use windows_sys::Win32::Storage::FileSystem::{
    FILE_ATTRIBUTE_ARCHIVE, FILE_ATTRIBUTE_HIDDEN, FILE_BASIC_INFO, FileBasicInfo,
    SetFileInformationByHandle,
};

/// Copies the access control list, and keeps a hidden file hidden.
pub(crate) fn copy_access(original: &File, file: &File) -> io::Result<()> {
    if original.metadata()?.file_attributes() & FILE_ATTRIBUTE_HIDDEN != 0 {
        let attributes = FILE_ATTRIBUTE_HIDDEN | FILE_ATTRIBUTE_ARCHIVE;
        // Times that are zero stay as they are.
        let info = FILE_BASIC_INFO { FileAttributes: attributes, ..FILE_BASIC_INFO::default() };
        let (handle, size) = (file.as_raw_handle(), size_of_val(&info) as u32);
        // SAFETY: the record is of the class that is named, and has this size.
        unsafe {
            SetFileInformationByHandle(handle, FileBasicInfo, (&raw const info).cast(), size)
        };
    }
    copy_list(original, file)
}

fn copy_list(original: &File, file: &File) -> io::Result<()> {
    let (from, to) = (original.as_raw_handle(), file.as_raw_handle());
    let (mut list, mut descriptor, mut control, mut revision) = (null_mut(), null_mut(), 0, 0);
    // SAFETY: the list lies within the descriptor, which is freed after its last use.
    let status = unsafe {
        let (kind, part) = (SE_FILE_OBJECT, DACL_SECURITY_INFORMATION);
        let (owner, group, audits) = (null_mut(), null_mut(), null_mut());
        let read =
            GetSecurityInfo(from, kind, part, owner, group, &mut list, audits, &mut descriptor);
        // A memory stick or a shared folder may have no lists.
        if read != ERROR_SUCCESS {
            return Ok(());
        }
        GetSecurityDescriptorControl(descriptor, &mut control, &mut revision);
        let inheritance = match control & SE_DACL_PROTECTED {
            0 => UNPROTECTED_DACL_SECURITY_INFORMATION,
            _ => PROTECTED_DACL_SECURITY_INFORMATION,
        };
        let status = match list.is_null() {
            true => ERROR_SUCCESS,
            false => SetSecurityInfo(
                to,
                kind,
                part | inheritance,
                null_mut(),
                null_mut(),
                list,
                null_mut(),
            ),
        };
        LocalFree(descriptor);
        // A user who may only edit a shared folder's files cannot set their lists. The new file then
        // inherits the folder's list. That is an error only if the old file did not inherit it.
        if control & SE_DACL_PROTECTED == 0 { ERROR_SUCCESS } else { status }
    };
    match status {
        ERROR_SUCCESS => Ok(()),
        error => Err(io::Error::from_raw_os_error(error as i32)),
    }
}
