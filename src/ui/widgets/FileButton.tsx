import { Upload } from 'lucide-react';

interface Props {
  label: string;
  primary?: boolean;
  onFiles: (files: File[]) => void;
}

export function FileButton({ label, primary, onFiles }: Props) {
  return (
    <label className={primary ? 'button primary' : 'button'}>
      <Upload />
      {label}
      <input
        className="unseen"
        type="file"
        multiple
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </label>
  );
}
