export const showLast = (source) => source.takeLast(1).subscribe((last) => console.log(String(last)));
