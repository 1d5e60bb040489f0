//// 2021: readers and writers stack
use std::io::{BufRead, BufReader, BufWriter, Cursor, LineWriter, Read, Seek, SeekFrom, Write};

fn main() -> std::io::Result<()> {
    let mut writer = BufWriter::with_capacity(4, Cursor::new(Vec::new()));
    write!(writer, "one\r\n{}\nthree", 2)?;
    writer.seek(SeekFrom::Start(1))?;
    writer.write_all(b"N")?;
    let mut cursor = writer.into_inner()?;
    cursor.rewind()?;
    let lines: Result<Vec<_>, _> = BufReader::with_capacity(3, cursor.take(9).chain(&b"!"[..])).lines().collect();
    println!("{:?}", lines?); //~ OUT ["oNe", "2", "th!"]
    let mut by_lines = LineWriter::new(Vec::new());
    by_lines.write_all(b"whole\npart")?;
    assert_eq!(by_lines.get_ref(), b"whole\n");
    println!("{}", (&[0xffu8][..]).read_line(&mut String::new()).unwrap_err()); //~ OUT stream did not contain valid UTF-8
    Ok(())
}

//// 2021: files come and go in the working folder
use std::fs::{self, File};
use std::io::{ErrorKind, Write};

fn main() -> std::io::Result<()> {
    fs::create_dir_all("made/inner")?;
    fs::write("made/inner/notes", "first")?;
    write!(File::options().append(true).open("made/inner/../inner/notes")?, " second")?;
    assert_eq!(fs::remove_dir("made").unwrap_err().kind(), ErrorKind::DirectoryNotEmpty);
    fs::rename("made/inner", "made/moved")?;
    let entry = fs::read_dir("made/moved")?.next().unwrap()?;
    println!("{entry:?} {}", fs::read_to_string(entry.path())?); //~ OUT DirEntry("made/moved/notes") first second
    println!("{}", File::open("made/moved/notes/below").unwrap_err()); //~ OUT Not a directory (os error 20)
    fs::remove_dir_all("made")?;
    println!("{:?}", File::open("made").unwrap_err());
    //~ OUT Os { code: 2, kind: NotFound, message: "No such file or directory" }
    Ok(())
}

//// 2021: a path outside the folder is unsupported
fn main() {
    std::fs::metadata("/usr").unwrap(); //~ UNSUPPORTED
}

//// 2021: paths come apart from both ends
use std::path::{Path, PathBuf};

fn main() {
    for text in ["./a//b/./", "/./a/..", "/", ".", "", "a/.hidden.tar.gz"] {
        let path = Path::new(text);
        let mut backwards: Vec<_> = path.iter().rev().collect();
        backwards.reverse();
        assert!(path.iter().eq(backwards.iter().copied()) && PathBuf::from_iter(&backwards) == path);
        println!("{backwards:?} {:?} {:?}", path.parent(), path.with_extension("x"));
    }
    //~ OUT [".", "a", "b"] Some("./a") "./a//b.x"
    //~ OUT ["/", "a", ".."] Some("/./a") "/./a/.."
    //~ OUT ["/"] None "/"
    //~ OUT ["."] Some("") "."
    //~ OUT [] None ""
    //~ OUT ["a", ".hidden.tar.gz"] Some("a") "a/.hidden.tar.x"
}

//// 2021: addresses read back as they are written
use std::net::{IpAddr, SocketAddr};

fn main() {
    for text in ["10.0.0.1", "::", "1::", "1:0:0:2::3", "1:0:2:3:4:5:6:7", "::ffff:1.2.3.4"] {
        assert_eq!(text.parse::<IpAddr>().unwrap().to_string(), text);
    }
    for text in ["1.2.3", "01.2.3.4", "1.2.3.256", ":::", "1::2::3", "1:2:3:4::5:6:7:8", "1.2.3.4::"] {
        assert!(text.parse::<IpAddr>().is_err(), "{text}");
    }
    println!("{:>12}|", "[::1%2]:80".parse::<SocketAddr>().unwrap()); //~ OUT   [::1%2]:80|
}

//// 2021: variables can be set and removed
use std::env;

fn main() {
    env::set_var("A_NAME", "a value");
    assert_eq!(env::var("A_NAME").as_deref(), Ok("a value"));
    env::remove_var("A_NAME");
    assert_eq!(env::var("A_NAME"), Err(env::VarError::NotPresent));
}

//// 2021: a pipe carries more than it holds, and breaks without a reader
use std::io::{self, ErrorKind, Read, Write};

fn main() -> io::Result<()> {
    let (reader, mut writer) = io::pipe()?;
    let sender = std::thread::spawn(move || io::copy(&mut io::repeat(b'x').take(200_000), &mut writer));
    assert_eq!(io::read_to_string(reader)?.len() as u64, sender.join().unwrap()?);
    let mut writer = io::pipe()?.1;
    assert_eq!(writer.write(b"lost").unwrap_err().kind(), ErrorKind::BrokenPipe);
    Ok(())
}
