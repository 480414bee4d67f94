format: 1
name: ur_dashboard_msgs
version: 2.14.0
ros: 2
fromGitRepo: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git:humble
commit: eca2357c9fee6e3403ab5aacc5ca4bcc3fe48279
path: ur_dashboard_msgs
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  action_msgs: "*"
  rosidl_default_generators: "*"
  rosidl_default_runtime: "*"
msgs:
  OperationalMode:
    at: msg/OperationalMode.msg
    message:
      fields:
        - { name: mode, type: string }
      constants:
        - { name: MANUAL, type: string, value: MANUAL }
        - { name: AUTOMATIC, type: string, value: AUTOMATIC }
  ProgramInformation:
    at: msg/ProgramInformation.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: description, type: string }
        - { name: created_date, type: uint64 }
        - { name: last_saved_date, type: uint64 }
        - { name: last_modified_date, type: uint64 }
        - { name: program_state, type: string }
      constants:
        - { name: PROGRAM_STATE_DRAFT, type: string, value: DRAFT }
        - { name: PROGRAM_STATE_FINAL, type: string, value: FINAL }
  ProgramState:
    at: msg/ProgramState.msg
    message:
      fields:
        - { name: state, type: string }
      constants:
        - { name: STOPPED, type: string, value: STOPPED }
        - { name: PLAYING, type: string, value: PLAYING }
        - { name: PAUSED, type: string, value: PAUSED }
  RobotMode:
    at: msg/RobotMode.msg
    message:
      fields:
        - { name: mode, type: int8 }
      constants:
        - { name: NO_CONTROLLER, type: int8, value: -1 }
        - { name: DISCONNECTED, type: int8, value: 0 }
        - { name: CONFIRM_SAFETY, type: int8, value: 1 }
        - { name: BOOTING, type: int8, value: 2 }
        - { name: POWER_OFF, type: int8, value: 3 }
        - { name: POWER_ON, type: int8, value: 4 }
        - { name: IDLE, type: int8, value: 5 }
        - { name: BACKDRIVE, type: int8, value: 6 }
        - { name: RUNNING, type: int8, value: 7 }
        - { name: UPDATING_FIRMWARE, type: int8, value: 8 }
  SafetyMode:
    at: msg/SafetyMode.msg
    message:
      fields:
        - { name: mode, type: uint8 }
      constants:
        - { name: NORMAL, type: uint8, value: 1 }
        - { name: REDUCED, type: uint8, value: 2 }
        - { name: PROTECTIVE_STOP, type: uint8, value: 3 }
        - { name: RECOVERY, type: uint8, value: 4 }
        - { name: SAFEGUARD_STOP, type: uint8, value: 5 }
        - { name: SYSTEM_EMERGENCY_STOP, type: uint8, value: 6 }
        - { name: ROBOT_EMERGENCY_STOP, type: uint8, value: 7 }
        - { name: VIOLATION, type: uint8, value: 8 }
        - { name: FAULT, type: uint8, value: 9 }
        - { name: VALIDATE_JOINT_ID, type: uint8, value: 10 }
        - { name: UNDEFINED_SAFETY_MODE, type: uint8, value: 11 }
        - { name: AUTOMATIC_MODE_SAFEGUARD_STOP, type: uint8, value: 12 }
        - { name: SYSTEM_THREE_POSITION_ENABLING_STOP, type: uint8, value: 13 }
  SafetyStatus:
    at: msg/SafetyStatus.msg
    message:
      fields:
        - { name: status, type: int8 }
      constants:
        - { name: NORMAL, type: int8, value: 1 }
        - { name: REDUCED, type: int8, value: 2 }
        - { name: PROTECTIVE_STOP, type: int8, value: 3 }
        - { name: RECOVERY, type: int8, value: 4 }
        - { name: SAFEGUARD_STOP, type: int8, value: 5 }
        - { name: SYSTEM_EMERGENCY_STOP, type: int8, value: 6 }
        - { name: ROBOT_EMERGENCY_STOP, type: int8, value: 7 }
        - { name: VIOLATION, type: int8, value: 8 }
        - { name: FAULT, type: int8, value: 9 }
        - { name: VALIDATE_JOINT_ID, type: int8, value: 10 }
        - { name: UNDEFINED_SAFETY_MODE, type: int8, value: 11 }
        - { name: AUTOMATIC_MODE_SAFEGUARD_STOP, type: int8, value: 12 }
        - { name: SYSTEM_THREE_POSITION_ENABLING_STOP, type: int8, value: 13 }
        - { name: TP_THREE_POSITION_ENABLING_STOP, type: int8, value: 14 }
        - { name: IMMI_EMERGENCY_STOP, type: int8, value: 15 }
        - { name: IMMI_SAFEGUARD_STOP, type: int8, value: 16 }
        - { name: PROFISAFE_WAITING_FOR_PARAMETERS, type: int8, value: 17 }
        - { name: PROFISAFE_AUTOMATIC_MODE_SAFEGUARD_STOP, type: int8, value: 18 }
        - { name: PROFISAFE_SAFEGUARD_STOP, type: int8, value: 19 }
        - { name: PROFISAFE_EMERGENCY_STOP, type: int8, value: 20 }
        - { name: SAFETY_API_SAFEGUARD_STOP, type: int8, value: 22 }
        - { name: IO_PLANE_STOP, type: int8, value: 23 }
  UserRole:
    at: msg/UserRole.msg
    message:
      fields:
        - { name: role, type: string }
      constants:
        - { name: PROGRAMMER, type: string, value: PROGRAMMER }
        - { name: OPERATOR, type: string, value: OPERATOR }
        - { name: NONE, type: string, value: NONE }
        - { name: LOCKED, type: string, value: LOCKED }
        - { name: RESTRICTED, type: string, value: RESTRICTED }
  VersionInformation:
    at: msg/VersionInformation.msg
    message:
      fields:
        - { name: major, type: uint32 }
        - { name: minor, type: uint32 }
        - { name: bugfix, type: uint32 }
        - { name: build, type: uint32 }
srvs:
  AddToLog:
    at: srv/AddToLog.srv
    request:
      fields:
        - { name: message, type: string }
    response:
      fields:
        - { name: answer, type: string }
        - { name: success, type: bool }
  DownloadProgram:
    at: srv/DownloadProgram.srv
    request:
      fields:
        - { name: program_name, type: string }
        - { name: target_path, type: string }
    response:
      fields:
        - { name: answer, type: string }
        - { name: success, type: bool }
  GenerateFlightReport:
    at: srv/GenerateFlightReport.srv
    request:
      fields:
        - { name: report_type, type: string, default: SYSTEM }
      constants:
        - { name: CONTROLLER, type: string, value: controller }
        - { name: SOFTWARE, type: string, value: software }
        - { name: SYSTEM, type: string, value: system }
    response:
      fields:
        - { name: success, type: bool }
        - { name: answer, type: string }
        - { name: report_id, type: string }
  GenerateSupportFile:
    at: srv/GenerateSupportFile.srv
    request:
      fields:
        - { name: dir_path, type: string, default: "." }
    response:
      fields:
        - { name: success, type: bool }
        - { name: answer, type: string }
        - { name: generated_file_name, type: string }
  GetLoadedProgram:
    at: srv/GetLoadedProgram.srv
    request: {}
    response:
      fields:
        - { name: answer, type: string }
        - { name: program_name, type: string }
        - { name: success, type: bool }
  GetOperationalMode:
    at: srv/GetOperationalMode.srv
    request: {}
    response:
      fields:
        - { name: success, type: bool }
        - { name: answer, type: string }
        - { name: operational_mode, type: ur_dashboard_msgs/msg/OperationalMode }
  GetPolyScopeVersion:
    at: srv/GetPolyScopeVersion.srv
    request: {}
    response:
      fields:
        - { name: answer, type: string }
        - { name: success, type: bool }
        - { name: version, type: ur_dashboard_msgs/msg/VersionInformation }
  GetProgramState:
    at: srv/GetProgramState.srv
    request: {}
    response:
      fields:
        - { name: state, type: ur_dashboard_msgs/msg/ProgramState }
        - { name: program_name, type: string }
        - { name: answer, type: string }
        - { name: success, type: bool }
  GetPrograms:
    at: srv/GetPrograms.srv
    request: {}
    response:
      fields:
        - { name: programs, type: "ur_dashboard_msgs/msg/ProgramInformation[]" }
        - { name: answer, type: string }
        - { name: success, type: bool }
  GetRobotMode:
    at: srv/GetRobotMode.srv
    request: {}
    response:
      fields:
        - { name: robot_mode, type: ur_dashboard_msgs/msg/RobotMode }
        - { name: answer, type: string }
        - { name: success, type: bool }
  GetRobotModel:
    at: srv/GetRobotModel.srv
    request: {}
    response:
      fields:
        - { name: success, type: bool }
        - { name: answer, type: string }
        - { name: robot_model, type: string }
  GetSafetyMode:
    at: srv/GetSafetyMode.srv
    request: {}
    response:
      fields:
        - { name: safety_mode, type: ur_dashboard_msgs/msg/SafetyMode }
        - { name: answer, type: string }
        - { name: success, type: bool }
  GetSafetyStatus:
    at: srv/GetSafetyStatus.srv
    request: {}
    response:
      fields:
        - { name: answer, type: string }
        - { name: success, type: bool }
        - { name: safety_status, type: ur_dashboard_msgs/msg/SafetyStatus }
  GetSerialNumber:
    at: srv/GetSerialNumber.srv
    request: {}
    response:
      fields:
        - { name: serial_number, type: uint64 }
        - { name: answer, type: string }
        - { name: success, type: bool }
  GetUserRole:
    at: srv/GetUserRole.srv
    request: {}
    response:
      fields:
        - { name: user_role, type: ur_dashboard_msgs/msg/UserRole }
        - { name: answer, type: string }
        - { name: success, type: bool }
  IsInRemoteControl:
    at: srv/IsInRemoteControl.srv
    request: {}
    response:
      fields:
        - { name: answer, type: string }
        - { name: remote_control, type: bool }
        - { name: success, type: bool }
  IsProgramRunning:
    at: srv/IsProgramRunning.srv
    request: {}
    response:
      fields:
        - { name: answer, type: string }
        - { name: program_running, type: bool }
        - { name: success, type: bool }
  IsProgramSaved:
    at: srv/IsProgramSaved.srv
    request: {}
    response:
      fields:
        - { name: answer, type: string }
        - { name: program_name, type: string }
        - { name: program_saved, type: bool }
        - { name: success, type: bool }
  Load:
    at: srv/Load.srv
    request:
      fields:
        - { name: filename, type: string }
    response:
      fields:
        - { name: answer, type: string }
        - { name: success, type: bool }
  Popup:
    at: srv/Popup.srv
    request:
      fields:
        - { name: message, type: string }
    response:
      fields:
        - { name: answer, type: string }
        - { name: success, type: bool }
  RawRequest:
    at: srv/RawRequest.srv
    request:
      fields:
        - { name: query, type: string }
    response:
      fields:
        - { name: answer, type: string }
  SetOperationalMode:
    at: srv/SetOperationalMode.srv
    request:
      fields:
        - { name: operational_mode, type: ur_dashboard_msgs/msg/OperationalMode }
    response:
      fields:
        - { name: answer, type: string }
        - { name: success, type: bool }
  SetUserRole:
    at: srv/SetUserRole.srv
    request:
      fields:
        - { name: user_role, type: ur_dashboard_msgs/msg/UserRole }
    response:
      fields:
        - { name: success, type: bool }
        - { name: answer, type: string }
  UploadProgram:
    at: srv/UploadProgram.srv
    request:
      fields:
        - { name: file_path, type: string }
    response:
      fields:
        - { name: answer, type: string }
        - { name: program_name, type: string }
        - { name: success, type: bool }
actions:
  SetMode:
    at: action/SetMode.action
    goal:
      fields:
        - { name: target_robot_mode, type: int8 }
        - { name: stop_program, type: bool }
        - { name: play_program, type: bool }
    result:
      fields:
        - { name: success, type: bool }
        - { name: message, type: string }
    feedback:
      fields:
        - { name: current_robot_mode, type: int8 }
        - { name: current_safety_mode, type: int8 }
